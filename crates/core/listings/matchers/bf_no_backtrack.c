#if FROM1
/* S[1..n], T[1..m] */
#else
/* S[0..n-1], T[0..m-1] */
#endif
#if ALL
int WrongAll(char *S, int n, char *T, int m,
    int pos, int found[]) {
  int count = 0;
#else
int Wrong(char *S, int n, char *T, int m,
    int pos) {
#endif
#if FROM1
  int i = pos, j = 1; //@ start
#else
  int i = pos, j = 0; //@ start
#endif
#if ALL
#if FROM1
  while (i <= n) {
#else
  while (i < n) {
#endif
#else
#if FROM1
  while (i <= n && j <= m) {
#else
  while (i < n && j < m) {
#endif
#endif
    if (S[i] == T[j]) { //@ compare
      i++; j++; //@ advance
#if FROM1
    } else if (j > 1) {
      j = 1; //@ slide
#else
    } else if (j > 0) {
      j = 0; //@ slide
#endif
    } else {
      i++; //@ skip
    }
#if ALL
#if FROM1
    if (j > m) {
#else
    if (j == m) {
#endif
      found[count++] = i - m; //@ found
#if FROM1
      j = 1; //@ again
#else
      j = 0; //@ again
#endif
    }
  }
  return count; //@ end
#else
  }
#if FROM1
  return j > m ? i - m : 0; //@ found end
#else
  return j == m ? i - m : -1; //@ found end
#endif
#endif
}
