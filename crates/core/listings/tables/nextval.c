void get_nextval(char *T, int m,
    int next[], int nextval[]) {
#if FROM1
  nextval[1] = 0; //@ val_first
  for (int j = 2; j <= m; j++) {
#else
  nextval[0] = -1; //@ val_first
  for (int j = 1; j < m; j++) {
#endif
    int k = next[j];
    if (T[j] == T[k]) //@ val_test
      nextval[j] = nextval[k]; //@ val_inherit
    else
      nextval[j] = k; //@ val_keep
  }
#if ALL
#if FROM1
  nextval[m + 1] = next[m + 1];
#else
  nextval[m] = next[m];
#endif
#endif
} //@ val_done
