#if FROM1
/* S[1..n], T[1..m] */
#else
/* S[0..n-1], T[0..m-1] */
#endif
#if ALL
int KMPAll(char *S, int n, char *T, int m,
#if NEXTVAL
    int pos, int nextval[], int found[]) {
#else
    int pos, int next[], int found[]) {
#endif
  int count = 0;
#else
int KMP(char *S, int n, char *T, int m,
#if NEXTVAL
    int pos, int nextval[]) {
#else
    int pos, int next[]) {
#endif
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
#if FROM1
    if (j == 0 || S[i] == T[j]) { //@ compare
#else
    if (j == -1 || S[i] == T[j]) { //@ compare
#endif
      i++; j++; //@ advance
    } else {
#if NEXTVAL
      j = nextval[j]; //@ slide
#else
      j = next[j]; //@ slide
#endif
    }
#if ALL
#if FROM1
    if (j > m) {
#else
    if (j == m) {
#endif
      found[count++] = i - m; //@ found
#if NEXTVAL
      j = nextval[j]; //@ again
#else
      j = next[j]; //@ again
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
