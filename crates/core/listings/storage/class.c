#include <stdlib.h>
#include <string.h>
typedef struct {
  unsigned char *ch; /* [maxSize + 1] */
  int curLength, maxSize;
} String;
#define AT(S, i) (S)->ch[i]

int StrLength(String *S) { return S->curLength; } //@ StrLength
#include "reading.c"
#if StrEmpty || StrCompare || StrLength || Index || DestroyString
#else
void SetLength(String *S, int n) {
  S->ch[n] = '\0'; S->curLength = n; //@ length
}

#endif
#if StrAssign || StrCopy || SubString || Concat || StrInsert
int Reserve(String *S, int needed, int keep) {
  if (needed <= S->maxSize) return 1;
  unsigned char *p = malloc(needed + 1); //@ malloc
  if (p == NULL) return 0; //@ null
  for (int i = 0; i < keep; i++) p[i] = S->ch[i]; //@ grow
  free(S->ch); //@ free
  S->ch = p; S->maxSize = needed; //@ point
  return 1;
}

#endif
#if StrAssign
int StrAssign(String *S, char *chars) { //@ start
  int n = strlen(chars);
  if (!Reserve(S, n, 0)) return 0;
  for (int i = 0; i < n; i++)
    S->ch[i] = chars[i]; //@ copy
  SetLength(S, n);
#elif StrCopy
int StrCopy(String *T, String *S) { //@ start
  if (!Reserve(T, S->curLength, 0)) return 0;
  for (int i = 0; i < S->curLength; i++)
    T->ch[i] = S->ch[i]; //@ copy
  SetLength(T, S->curLength);
#elif SubString
int SubString(String *R, String *S, int pos, int len) { //@ start
  int n = S->curLength;
  if (pos < 0 || pos > n || len < 0) return 0;
  if (len > n - pos) len = n - pos;
  if (!Reserve(R, len, 0)) return 0;
  for (int i = 0; i < len; i++)
    R->ch[i] = S->ch[pos + i]; //@ copy
  SetLength(R, len);
#elif Concat
int Concat(String *S, String *T) { //@ start
  int n = S->curLength, m = T->curLength;
  if (!Reserve(S, n + m, n)) return 0;
  for (int j = 0; j < m; j++)
    S->ch[n + j] = T->ch[j]; //@ copy
  SetLength(S, n + m);
#elif ClearString
int ClearString(String *S) { //@ start
  SetLength(S, 0);
#elif DestroyString
int DestroyString(String *S) { //@ start
  free(S->ch); //@ free
  S->ch = NULL; S->curLength = S->maxSize = 0; //@ point
#elif StrInsert
int StrInsert(String *S, int pos, String *T) { //@ start
  int n = S->curLength, m = T->curLength;
  if (pos < 0 || pos > n) return 0;
  if (!Reserve(S, n + m, n)) return 0;
  for (int i = n - 1; i >= pos; i--)
    S->ch[i + m] = S->ch[i]; //@ shift
  for (int j = 0; j < m; j++)
    S->ch[pos + j] = T->ch[j]; //@ copy
  SetLength(S, n + m);
#elif StrDelete
int StrDelete(String *S, int pos, int len) { //@ start
  int n = S->curLength;
  if (pos < 0 || pos >= n) return 0;
  if (len < 0 || len > n - pos) return 0;
  for (int i = pos + len; i < n; i++)
    S->ch[i - len] = S->ch[i]; //@ shift
  SetLength(S, n - len);
#elif Replace
int Replace(String *S, String *T, String *V) { //@ start
  int size = S->curLength, m = T->curLength, n = 0;
  if (m == 0) return 0;
  for (int i = 0; i < S->curLength; i++)
    if (MatchAt(S, i, T)) {
      size += V->curLength - m;
      i += m - 1;
    }
  if (size < S->maxSize) size = S->maxSize;
  unsigned char *p = malloc(size + 1); //@ malloc
  if (p == NULL) return 0; //@ null
  for (int i = 0; i < S->curLength; i++)
    if (MatchAt(S, i, T)) {
      for (int j = 0; j < V->curLength; j++)
        p[n++] = V->ch[j]; //@ copy
      i += m - 1;
    } else p[n++] = S->ch[i]; //@ head
  free(S->ch); //@ free
  S->ch = p; S->maxSize = size; //@ point
  SetLength(S, n);
#endif
#if StrEmpty || StrCompare || StrLength || Index
#else
  return 1; //@ done
}
#endif
