/* Reads an ordinary tagged tree. Its twin is `_parse` in trees.py, which is the definition and reads all other text. */
#include <Python.h>
#include <stdint.h>

enum { LONGEST_KEPT = 7, SLOT_BITS = 12, SLOTS = 1 << SLOT_BITS };

typedef enum { FAILED = -1, HANDED_BACK, READ } Outcome;

typedef struct {
    const char *start, *end;
} Token;

/* A bracket that is still open: its label, its first word, and its place in the list of brackets. */
typedef struct {
    Token label;
    Py_ssize_t start, place;
} Unclosed;

typedef struct {
    PyObject *words, *tags, *brackets;
} Tree;

/* A short token that was read before. Most labels, tags and words recur, and need no new string.
 * The module's state is a table of these. The key holds the token's length and all its bytes. */
typedef struct {
    uint64_t key;
    PyObject *text;
} Kept;

static int is_space(char byte) { return byte == ' ' || ('\t' <= byte && byte <= '\r'); }

static const char *after_spaces(const char *at, const char *end) {
    while (at < end && is_space(*at)) at++;
    return at;
}

/* The label or word that starts here. It may be empty. */
static Token token_at(const char *start, const char *end) {
    const char *at = start;
    while (at < end && *at != '(' && *at != ')' && !is_space(*at)) at++;
    return (Token){start, at};
}

static PyObject *text_of(Token token, Kept *table) {
    const Py_ssize_t size = token.end - token.start;
    if (size > LONGEST_KEPT) return PyUnicode_DecodeUTF8(token.start, size, NULL);
    uint64_t key = (uint64_t)size;
    for (const char *at = token.start; at < token.end; at++) key = key << 8 | (unsigned char)*at;
    Kept *const kept = &table[key * UINT64_C(0x9E3779B97F4A7C15) >> (64 - SLOT_BITS)]; /* Fibonacci hashing */
    if (!kept->text || kept->key != key) {
        PyObject *text = PyUnicode_DecodeUTF8(token.start, size, NULL);
        if (!text) return NULL;
        Py_XDECREF(kept->text);
        *kept = (Kept){key, text};
    }
    return Py_NewRef(kept->text);
}

static void free_table(void *module) {
    Kept *const table = PyModule_GetState(module);
    for (int i = 0; table && i < SLOTS; i++) Py_CLEAR(table[i].text);
}

/* This and the next give -1 on failure. */
static int append_text(PyObject *list, Token token, Kept *table) {
    PyObject *text = text_of(token, table);
    const int status = text ? PyList_Append(list, text) : -1;
    Py_XDECREF(text);
    return status;
}

static int close_bracket(PyObject *brackets, Unclosed bracket, Py_ssize_t words, Kept *table) {
    PyObject *label = text_of(bracket.label, table);
    PyObject *start = label ? PyLong_FromSsize_t(bracket.start) : NULL;
    PyObject *end = start ? PyLong_FromSsize_t(words) : NULL;
    PyObject *closed = end ? PyTuple_Pack(3, label, start, end) : NULL;
    Py_XDECREF(label);
    Py_XDECREF(start);
    Py_XDECREF(end);
    return closed ? PyList_SetItem(brackets, bracket.place, closed) : -1;
}

/* Fills the lists of a tree. `unclosed` has room for every '(' of the text. */
static Outcome read_tree(const char *at, const char *end, Unclosed *unclosed, Tree tree, Kept *table) {
    Py_ssize_t depth = 0, words = 0, brackets = 0;
    if (at == end || *at != '(') return HANDED_BACK;
    for (; at < end; at = after_spaces(at, end)) {
        if (*at == ')') {
            if (!depth || unclosed[depth - 1].start == words) return HANDED_BACK; /* it closes nothing, or no word */
            if (close_bracket(tree.brackets, unclosed[--depth], words, table)) return FAILED;
            at++;
            continue;
        }
        if (*at != '(') return HANDED_BACK;
        const Token label = token_at(at + 1, end), word = token_at(after_spaces(label.end, end), end);
        at = after_spaces(word.end, end);
        if (word.start == word.end) { /* a phrase, for which None keeps a place until it closes */
            if (PyList_Append(tree.brackets, Py_None)) return FAILED;
            unclosed[depth++] = (Unclosed){label, words, brackets++};
        } else {
            if (at == end || *at != ')') return HANDED_BACK;
            if (append_text(tree.words, word, table) || append_text(tree.tags, label, table)) return FAILED;
            words++;
            at++;
        }
    }
    return depth ? HANDED_BACK : READ;
}

static PyObject *ordinary_tree(PyObject *module, PyObject *string) {
    Kept *const table = PyModule_GetState(module);
    Py_ssize_t size;
    const char *const text = PyUnicode_AsUTF8AndSize(string, &size);
    if (!text) {
        if (!PyErr_ExceptionMatches(PyExc_UnicodeError)) return NULL;
        PyErr_Clear(); /* a lone surrogate has no UTF-8 */
        return Py_NewRef(Py_None);
    }
    size_t openings = 0;
    for (Py_ssize_t i = 0; i < size; i++) openings += text[i] == '(';
    Unclosed *const unclosed = PyMem_Calloc(openings, sizeof(Unclosed));
    if (!unclosed) return PyErr_NoMemory();

    Tree tree;
    tree.words = PyList_New(0);
    tree.tags = tree.words ? PyList_New(0) : NULL;
    tree.brackets = tree.tags ? PyList_New(0) : NULL;
    const Outcome outcome = tree.brackets ? read_tree(text, text + size, unclosed, tree, table) : FAILED;
    PyObject *result = NULL;
    if (outcome == READ) result = PyTuple_Pack(3, tree.words, tree.tags, tree.brackets);
    if (outcome == HANDED_BACK) result = Py_NewRef(Py_None);
    Py_XDECREF(tree.words);
    Py_XDECREF(tree.tags);
    Py_XDECREF(tree.brackets);
    PyMem_Free(unclosed);
    return result;
}

static PyMethodDef METHODS[] = {
    {"ordinary_tree", ordinary_tree, METH_O, "The words, tags and brackets of a tree, or None if it is not ordinary."},
    {NULL, NULL, 0, NULL},
};
static struct PyModuleDef MODULE = {
    PyModuleDef_HEAD_INIT, .m_name = "_trees", .m_methods = METHODS,
    .m_size = SLOTS * sizeof(Kept), .m_free = free_table,
};

PyMODINIT_FUNC PyInit__trees(void) { return PyModuleDef_Init(&MODULE); }
