#if StrEmpty
int StrEmpty(String *S) { //@ start
  return StrLength(S) == 0; //@ done
}
#elif StrCompare
int StrCompare(String *S, String *T) { //@ start
  int n = StrLength(S), m = StrLength(T);
  for (int i = 0; i < n && i < m; i++)
    if (AT(S, i) != AT(T, i)) //@ compare
      return AT(S, i) < AT(T, i) ? -1 : 1;
  return (n > m) - (n < m);
} //@ done
#elif Index || Replace
int MatchAt(String *S, int i, String *T) {
  int m = StrLength(T), j = 0;
  if (i + m > StrLength(S)) return 0;
  while (j < m && AT(S, i + j) == AT(T, j)) j++; //@ try
  return j == m;
}
#endif
#if Index

int Index(String *S, String *T, int pos) { //@ start
#if FROM1
  for (int i = pos - 1; i <= StrLength(S); i++)
    if (MatchAt(S, i, T)) return i + 1;
  return 0;
#else
  for (int i = pos; i <= StrLength(S); i++)
    if (MatchAt(S, i, T)) return i;
  return -1;
#endif
} //@ done
#endif
