#if FROM1
/* S[1..n], T[1..m] */
#else
/* S[0..n-1], T[0..m-1] */
#endif
#if ALL
int HorspoolAll(char *S, int n, char *T, int m,
    int pos, int shift[], int found[]) {
  int count = 0;
#else
int Horspool(char *S, int n, char *T, int m,
    int pos, int shift[]) {
#endif
  int k = pos; //@ start
#if FROM1
  while (k <= n - m + 1) {
    int i = k + m - 1, j = m;
    while (j >= 1 && S[i] == T[j]) { //@ compare
#else
  while (k <= n - m) {
    int i = k + m - 1, j = m - 1;
    while (j >= 0 && S[i] == T[j]) { //@ compare
#endif
      i--; j--;
    }
#if ALL
#if FROM1
    if (j < 1) found[count++] = k; //@ found
#else
    if (j < 0) found[count++] = k; //@ found
#endif
#else
#if FROM1
    if (j < 1) return k; //@ found return
#else
    if (j < 0) return k; //@ found return
#endif
#endif
    k += shift[(unsigned char)S[k + m - 1]]; //@ slide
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

void get_shift(char *T, int m, int shift[256]) {
  for (int c = 0; c < 256; c++) shift[c] = m;
#if FROM1
  for (int j = 1; j < m; j++)
    shift[(unsigned char)T[j]] = m - j;
#else
  for (int j = 0; j < m - 1; j++)
    shift[(unsigned char)T[j]] = m - 1 - j;
#endif
}
