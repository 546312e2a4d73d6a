void SubString(char *sub, char *S, int pos, int len) {
  for (int j = 0; j < len; j++)
#if FROM1
    sub[j + 1] = S[pos + j];
#else
    sub[j] = S[pos + j];
#endif
}

int StrCompare(char *sub, char *T, int m) {
#if FROM1
  for (int j = 1; j <= m; j++)
#else
  for (int j = 0; j < m; j++)
#endif
    if (sub[j] != T[j]) //@ compare
      return sub[j] - T[j];
  return 0;
}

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
  char sub[m + 1];
#if FROM1
  for (int k = pos; k <= n - m + 1; k++) { //@ start slide
#else
  for (int k = pos; k <= n - m; k++) { //@ start slide
#endif
    SubString(sub, S, k, m); //@ extract
    int order = StrCompare(sub, T, m);
#if ALL
    if (order == 0) found[count++] = k; //@ found
#else
    if (order == 0) return k; //@ found return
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
