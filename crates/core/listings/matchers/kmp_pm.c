#if FROM1
/* S[1..n], T[1..m] */
#else
/* S[0..n-1], T[0..m-1] */
#endif
#if ALL
int KMPAll(char *S, int n, char *T, int m,
#if MINUS1
    int pos, int fail[], int found[]) {
#elif SHIFTED
    int pos, int next[], int found[]) {
#else
    int pos, int PM[], int found[]) {
#endif
  int count = 0;
#else
int KMP(char *S, int n, char *T, int m,
#if MINUS1
    int pos, int fail[]) {
#elif SHIFTED
    int pos, int next[]) {
#else
    int pos, int PM[]) {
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
    if (S[i] == T[j]) { //@ compare
      i++; j++; //@ advance
#if FROM1
    } else if (j > 1) {
#else
    } else if (j > 0) {
#endif
#if MINUS1
      j = fail[j - 1] + 1; //@ slide
#elif SHIFTED
      j = next[j]; //@ slide
#elif FROM1
      j = PM[j - 1] + 1; //@ slide
#else
      j = PM[j - 1]; //@ slide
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
#if MINUS1
      j = fail[j - 1] + 1; //@ again
#elif SHIFTED
      j = next[j]; //@ again
#elif FROM1
      j = PM[j - 1] + 1; //@ again
#else
      j = PM[j - 1]; //@ again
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
