#include <stdlib.h>
#include <string.h>
typedef struct {
  unsigned char *ch;
  int length;
} String;
#define AT(S, i) (S)->ch[i]

int StrLength(String *S) { return S->length; } //@ StrLength
#include "reading.c"
#if StrAssign
int StrAssign(String *S, char *chars) { //@ start
  int size = strlen(chars);
#elif StrCopy
int StrCopy(String *T, String *S) { //@ start
  int size = S->length;
#elif SubString
int SubString(String *R, String *S, int pos, int len) { //@ start
  if (pos < 1 || pos > S->length) return 0;
  if (len < 0 || len > S->length - pos + 1) return 0;
  int size = len;
#elif Concat
int Concat(String *S, String *T) { //@ start
  int size = S->length + T->length;
#elif StrInsert
int StrInsert(String *S, int pos, String *T) { //@ start
  if (pos < 1 || pos > S->length + 1) return 0;
  int size = S->length + T->length;
#elif Replace
int Replace(String *S, String *T, String *V) { //@ start
  if (T->length == 0) return 0;
  int size = S->length;
  for (int i = 0; i < S->length; i++)
    if (MatchAt(S, i, T)) {
      size += V->length - T->length;
      i += T->length - 1;
    }
#endif
#if StrAssign || StrCopy || SubString || Concat || StrInsert || Replace
  unsigned char *p = size ? malloc(size) : NULL; //@ malloc
  if (size && p == NULL) return 0; //@ null
  int n = 0;
#if StrAssign
  for (int i = 0; i < size; i++)
    p[n++] = chars[i]; //@ copy
#elif StrCopy
  for (int i = 0; i < size; i++)
    p[n++] = S->ch[i]; //@ copy
#elif SubString
  for (int i = 0; i < len; i++)
    p[n++] = S->ch[pos - 1 + i]; //@ copy
#elif Concat
  for (int i = 0; i < S->length; i++)
    p[n++] = S->ch[i]; //@ head
  for (int j = 0; j < T->length; j++)
    p[n++] = T->ch[j]; //@ copy
#elif StrInsert
  for (int i = 0; i < pos - 1; i++)
    p[n++] = S->ch[i]; //@ head
  for (int j = 0; j < T->length; j++)
    p[n++] = T->ch[j]; //@ copy
  for (int i = pos - 1; i < S->length; i++)
    p[n++] = S->ch[i]; //@ rest
#else
  for (int i = 0; i < S->length; i++)
    if (MatchAt(S, i, T)) {
      for (int j = 0; j < V->length; j++)
        p[n++] = V->ch[j]; //@ copy
      i += T->length - 1;
    } else p[n++] = S->ch[i]; //@ head
#endif
#if StrCopy
  free(T->ch); //@ free
  T->ch = p; T->length = n; //@ point
#elif SubString
  free(R->ch); //@ free
  R->ch = p; R->length = n; //@ point
#else
  free(S->ch); //@ free
  S->ch = p; S->length = n; //@ point
#endif
  return 1; //@ done
}
#elif ClearString || DestroyString
#if ClearString
int ClearString(String *S) { //@ start
#else
int DestroyString(String *S) { //@ start
#endif
  free(S->ch); //@ free
  S->ch = NULL; S->length = 0; //@ point
  return 1; //@ done
}
#elif StrDelete
int StrDelete(String *S, int pos, int len) { //@ start
  if (pos < 1 || pos > S->length) return 0;
  if (len < 0 || len > S->length - pos + 1) return 0;
  for (int i = pos - 1 + len; i < S->length; i++)
    S->ch[i - len] = S->ch[i]; //@ shift
  S->length -= len; //@ length
  return 1; //@ done
}
#endif
