#include <stdlib.h>
#include <string.h>
#define CHUNK 4
typedef struct Node {
  unsigned char ch[CHUNK];
  struct Node *next;
} Node;
typedef struct {
  Node *head, *tail;
  int length;
} String;

Node *NodeOf(String *S, int i) {
  Node *p = S->head;
  for (; i >= CHUNK; i -= CHUNK) p = p->next;
  return p;
}
#define AT(S, i) NodeOf(S, i)->ch[(i) % CHUNK]

int StrLength(String *S) { return S->length; } //@ StrLength
#include "reading.c"
#if StrAssign || StrCopy || SubString || Concat || StrInsert || StrDelete || Replace
void Link(String *S, Node *first, Node *last) {
  if (S->tail) S->tail->next = first;
  else S->head = first;
  S->tail = last;
}

void Push(String *S, char c) {
  if (S->length % CHUNK == 0) {
    Node *p = malloc(sizeof(Node)); //@ node
    if (p == NULL) abort();
    memset(p->ch, '#', CHUNK); p->next = NULL;
    Link(S, p, p);
  }
  S->tail->ch[S->length++ % CHUNK] = c;
}

#endif
#if StrAssign || StrCopy || SubString || ClearString || DestroyString || Replace
void FreeNodes(String *S) {
  while (S->head) {
    Node *p = S->head;
    S->head = p->next; free(p); //@ free
  }
  S->tail = NULL; S->length = 0;
}

#elif StrInsert || StrDelete
void Splice(String *S, int at, int len, String *T) {
  int n = S->length, kept = at - at % CHUNK;
  if (at == n || len + T->length == 0) kept = n;
  Node *R = kept < n ? NodeOf(S, kept) : NULL;
  Node *end = S->tail;
  if (R) {
    S->tail = kept ? NodeOf(S, kept - 1) : NULL;
    Link(S, NULL, S->tail); S->length = kept; //@ detach
  }
  for (int i = kept; i <= n; i++) {
    for (int j = 0; i == at && j < T->length; j++)
      Push(S, AT(T, j)); //@ copy
    if (i == n) return;
    if (i >= at + len && i % CHUNK == 0
        && S->length % CHUNK == 0) {
      Link(S, R, end); S->length += n - i; //@ rejoin
      return;
    }
    if (i < at || i >= at + len)
      Push(S, R->ch[i % CHUNK]); //@ repack
    if ((i + 1) % CHUNK == 0 || i + 1 == n) {
      Node *p = R;
      R = p->next; free(p); //@ drop
    }
  }
}

#endif
#if StrAssign
int StrAssign(String *S, char *chars) { //@ start
  FreeNodes(S);
  for (int i = 0; chars[i] != '\0'; i++)
    Push(S, chars[i]); //@ copy
#elif StrCopy
int StrCopy(String *T, String *S) { //@ start
  FreeNodes(T);
  for (int i = 0; i < S->length; i++)
    Push(T, AT(S, i)); //@ copy
#elif SubString
int SubString(String *R, String *S, int pos, int len) { //@ start
  if (pos < 1 || pos > S->length) return 0;
  if (len < 0 || len > S->length - pos + 1) return 0;
  FreeNodes(R);
  for (int i = 0; i < len; i++)
    Push(R, AT(S, pos - 1 + i)); //@ copy
#elif Concat
int Concat(String *S, String *T) { //@ start
  for (int j = 0; j < T->length; j++)
    Push(S, AT(T, j)); //@ copy
#elif ClearString
int ClearString(String *S) { //@ start
  FreeNodes(S);
#elif DestroyString
int DestroyString(String *S) { //@ start
  FreeNodes(S);
#elif StrInsert
int StrInsert(String *S, int pos, String *T) { //@ start
  if (pos < 1 || pos > S->length + 1) return 0;
  Splice(S, pos - 1, 0, T);
#elif StrDelete
int StrDelete(String *S, int pos, int len) { //@ start
  if (pos < 1 || pos > S->length) return 0;
  if (len < 0 || len > S->length - pos + 1) return 0;
  Splice(S, pos - 1, len, &(String){0});
#elif Replace
int Replace(String *S, String *T, String *V) { //@ start
  if (T->length == 0) return 0;
  String R = *S; *S = (String){0}; //@ detach
  for (int i = 0; i < R.length; i++)
    if (MatchAt(&R, i, T)) {
      for (int j = 0; j < V->length; j++)
        Push(S, AT(V, j)); //@ copy
      i += T->length - 1;
    } else Push(S, AT(&R, i)); //@ head
  FreeNodes(&R);
#endif
#if StrEmpty || StrCompare || StrLength || Index
#else
  return 1; //@ done
}
#endif
