#if FROM1
/* S[1..n], T[1..m] */
#else
/* S[0..n-1], T[0..m-1] */
#endif
#if ALL
int RKAll(char *S, int n, char *T, int m,
    int pos, int q, int found[]) {
  int count = 0;
#else
int RK(char *S, int n, char *T, int m,
    int pos, int q) {
#endif
  long want = 0, h = 0, lead = 1; //@ start
#if FROM1
  for (int j = 0; j < m && pos + j <= n; j++) {
    want = (want * 256 + (unsigned char)T[j + 1]) % q;
#else
  for (int j = 0; j < m && pos + j < n; j++) {
    want = (want * 256 + (unsigned char)T[j]) % q;
#endif
    h = (h * 256 + (unsigned char)S[pos + j]) % q;
    if (j > 0) lead = lead * 256 % q;
  }
#if FROM1
  for (int k = pos; k <= n - m + 1; k++) {
#else
  for (int k = pos; k <= n - m; k++) {
#endif
    if (h == want) { //@ hash
#if FROM1
      int i = k, j = 1;
      while (j <= m && S[i] == T[j]) { //@ compare
#else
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
#if FROM1
    if (k + m > n) break;
#else
    if (k + m == n) break;
#endif
    h += q - (unsigned char)S[k] * lead % q;
    h = (h * 256 + (unsigned char)S[k + m]) % q; //@ slide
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
