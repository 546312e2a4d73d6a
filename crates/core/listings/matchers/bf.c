#if FROM1
/* S[1..n], T[1..m] */
#else
/* S[0..n-1], T[0..m-1] */
#endif
#if ALL
int IndexAll(char *S, int n, char *T, int m,
    int pos, int found[]) {
  int count = 0;
#else
int Index(char *S, int n, char *T, int m,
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
    } else {
#if FROM1
      i = i - j + 2; j = 1; //@ slide
#else
      i = i - j + 1; j = 0; //@ slide
#endif
    }
#if ALL
#if FROM1
    if (j > m) {
#else
    if (j == m) {
#endif
      found[count++] = i - m; //@ found
#if FROM1
      i = i - m + 1; j = 1; //@ again
#else
      i = i - m + 1; j = 0; //@ again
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
