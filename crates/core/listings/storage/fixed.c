#define MAXLEN 255
typedef struct {
  unsigned char ch[MAXLEN];
#if FIELD || FIELD1
  int length;
#endif
} String;
#if FIELD
#define ROOM MAXLEN
#elif CELL0
#define ROOM (MAXLEN > 256 ? 255 : MAXLEN - 1)
#else
#define ROOM (MAXLEN - 1)
#endif
#if FIELD || TERMINATOR
#define AT(S, i) (S)->ch[i]
#else
#define AT(S, i) (S)->ch[(i) + 1]
#endif

int StrLength(String *S) { //@ StrLength
#if TERMINATOR
  int n = 0;
  while (S->ch[n] != '\0') n++; //@ walk
  return n;
#elif CELL0
  return S->ch[0];
#else
  return S->length;
#endif
}
#include "reading.c"
#if StrEmpty || StrCompare || StrLength || Index
#else
void SetLength(String *S, int n) {
  if (n > ROOM) n = ROOM;
#if TERMINATOR
  S->ch[n] = '\0'; //@ length
#elif CELL0
  S->ch[0] = n; //@ length
#else
  S->length = n; //@ length
#endif
}

#endif
#if StrAssign || Concat || StrInsert || Replace
int lost = 0;
void Put(String *S, int i, char c) {
  if (i < ROOM) AT(S, i) = c;
  else lost++; //@ cut
}

#endif
#if StrAssign
int StrAssign(String *S, char *chars) { //@ start
  int n;
  for (n = 0; chars[n] != '\0'; n++)
    Put(S, n, chars[n]); //@ copy
  SetLength(S, n);
#elif StrCopy
int StrCopy(String *T, String *S) { //@ start
  int n = StrLength(S);
  for (int i = 0; i < n; i++)
    AT(T, i) = AT(S, i); //@ copy
  SetLength(T, n);
#elif SubString
int SubString(String *R, String *S, int pos, int len) { //@ start
  int n = StrLength(S);
  if (pos < 1 || pos > n) return 0;
  if (len < 0 || len > n - pos + 1) return 0;
  for (int i = 0; i < len; i++)
    AT(R, i) = AT(S, pos - 1 + i); //@ copy
  SetLength(R, len);
#elif Concat
int Concat(String *S, String *T) { //@ start
  int n = StrLength(S), m = StrLength(T);
  for (int j = 0; j < m; j++)
    Put(S, n + j, AT(T, j)); //@ copy
  SetLength(S, n + m);
#elif ClearString
int ClearString(String *S) { //@ start
  SetLength(S, 0);
#elif DestroyString
int DestroyString(String *S) { //@ start
  SetLength(S, 0);
#elif StrInsert
int StrInsert(String *S, int pos, String *T) { //@ start
  int n = StrLength(S), m = StrLength(T);
  if (pos < 1 || pos > n + 1) return 0;
  for (int i = n - 1; i >= pos - 1; i--)
    Put(S, i + m, AT(S, i)); //@ shift
  for (int j = 0; j < m; j++)
    Put(S, pos - 1 + j, AT(T, j)); //@ copy
  SetLength(S, n + m);
#elif StrDelete
int StrDelete(String *S, int pos, int len) { //@ start
  int n = StrLength(S);
  if (pos < 1 || pos > n) return 0;
  if (len < 0 || len > n - pos + 1) return 0;
  for (int i = pos - 1 + len; i < n; i++)
    AT(S, i - len) = AT(S, i); //@ shift
  SetLength(S, n - len);
#elif Replace
int Replace(String *S, String *T, String *V) { //@ start
  String R;
  int n = 0, m = StrLength(T);
  if (m == 0) return 0;
  for (int i = 0; i < StrLength(S); i++)
    if (MatchAt(S, i, T)) {
      for (int j = 0; j < StrLength(V); j++)
        Put(&R, n++, AT(V, j)); //@ copy
      i += m - 1;
    } else Put(&R, n++, AT(S, i)); //@ head
  SetLength(&R, n);
  for (int i = 0; i < StrLength(&R); i++)
    AT(S, i) = AT(&R, i); //@ back
  SetLength(S, n);
#endif
#if StrEmpty || StrCompare || StrLength || Index
#else
  return 1; //@ done
}
#endif
