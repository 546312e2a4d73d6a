#if FROM1
/* S[1..n], T[1..m] */
#else
/* S[0..n-1], T[0..m-1] */
#endif
#if ALL
int BMAll(char *S, int n, char *T, int m,
    int pos, int last[], int good[], int found[]) {
  int count = 0;
#else
int BM(char *S, int n, char *T, int m,
    int pos, int last[], int good[]) {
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
    if (j < 1) {
#else
    if (j < 0) {
#endif
      found[count++] = k; //@ found
#if FROM1
      k += good[1]; //@ again
#else
      k += good[0]; //@ again
#endif
      continue;
    }
#else
#if FROM1
    if (j < 1) return k; //@ found return
#else
    if (j < 0) return k; //@ found return
#endif
#endif
    int bad = j - last[(unsigned char)S[i]];
    k += bad > good[j] ? bad : good[j]; //@ slide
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

void get_last(char *T, int m, int last[256]) {
#if FROM1
  for (int c = 0; c < 256; c++) last[c] = 0;
  for (int j = 1; j <= m; j++)
#else
  for (int c = 0; c < 256; c++) last[c] = -1;
  for (int j = 0; j < m; j++)
#endif
    last[(unsigned char)T[j]] = j;
}

void get_good(char *T, int m, int good[]) {
  for (int s = m; s >= 1; s--) {
#if FROM1
    int j = m;
    while (j > s && T[j - s] == T[j]) j--;
    if (j > s) good[j] = s;
    else while (j >= 1) good[j--] = s;
#else
    int j = m - 1;
    while (j >= s && T[j - s] == T[j]) j--;
    if (j >= s) good[j] = s;
    else while (j >= 0) good[j--] = s;
#endif
  }
}
