#if MINUS1
void get_fail(char *T, int m, int fail[]) {
  int j = 1, k = 0;
  fail[0] = -1; //@ first
  while (j < m) {
    if (T[j] == T[k]) { //@ test
      fail[j++] = k++; //@ extend
    } else if (k > 0) {
      k = fail[k - 1] + 1; //@ fall
    } else {
      fail[j++] = -1; //@ none
    }
  }
} //@ done
#elif SHIFTED
void get_next(char *T, int m, int next[]) {
  int j = 1, k = 0;
  next[0] = 0; //@ first
#if ALL
  next[1] = 0; //@ second
  while (j < m) {
#else
  if (m > 1) next[1] = 0; //@ second
  while (j < m - 1) {
#endif
    if (T[j] == T[k]) { //@ test
      next[++j] = ++k; //@ extend
    } else if (k > 0) {
      k = next[k]; //@ fall
    } else {
      next[++j] = 0; //@ none
    }
  }
} //@ done
#elif PARTIAL
#if FROM1
void get_pm(char *T, int m, int PM[]) {
  int j = 2, k = 1;
  PM[1] = 0; //@ first
  while (j <= m) {
    if (T[j] == T[k]) { //@ test
      PM[j++] = k++; //@ extend
    } else if (k > 1) {
      k = PM[k - 1] + 1; //@ fall
    } else {
      PM[j++] = 0; //@ none
    }
  }
} //@ done
#else
void get_pm(char *T, int m, int PM[]) {
  int j = 1, k = 0;
  PM[0] = 0; //@ first
  while (j < m) {
    if (T[j] == T[k]) { //@ test
      PM[j++] = ++k; //@ extend
    } else if (k > 0) {
      k = PM[k - 1]; //@ fall
    } else {
      PM[j++] = 0; //@ none
    }
  }
} //@ done
#endif
#else
void get_next(char *T, int m, int next[]) {
#if FROM1
  int j = 1, k = 0;
  next[1] = 0; //@ first
#else
  int j = 0, k = -1;
  next[0] = -1; //@ first
#endif
#if ALL
#if FROM1
  while (j <= m) { /* next[m + 1] */
#else
  while (j < m) { /* next[m] */
#endif
#else
#if FROM1
  while (j < m) {
#else
  while (j < m - 1) {
#endif
#endif
#if FROM1
    if (k == 0 || T[j] == T[k]) { //@ test
#else
    if (k == -1 || T[j] == T[k]) { //@ test
#endif
      next[++j] = ++k; //@ extend none second
    } else {
      k = next[k]; //@ fall
    }
  }
} //@ done
#endif
