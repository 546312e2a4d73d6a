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
  for (int k = pos; k <= n - m + 1; k++) { //@ start slide
    int i = k, j = 1;
    while (j <= m && S[i] == T[j]) { //@ compare
#else
  for (int k = pos; k <= n - m; k++) { //@ start slide
    int i = k, j = 0;
    while (j < m && S[i] == T[j]) { //@ compare
#endif
      i++; j++;
    }
#if ALL
#if FROM1
    if (j > m) found[count++] = k; //@ found
#else
    if (j == m) found[count++] = k; //@ found
#endif
#else
#if FROM1
    if (j > m) return k; //@ found return
#else
    if (j == m) return k; //@ found return
#endif
#endif
  }
#if ALL
  return count; //@ end
#else
#if FROM1
  return 0; //@ end
#else
  return -1; //@ end
#endif
#endif
}
