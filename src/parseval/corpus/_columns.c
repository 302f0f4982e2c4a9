/* The innermost loops of reading dependencies. Each has a twin in Python, which is the definition. */
#include <Python.h>
#include <string.h>

enum { MAX_ROWS = 1000, MAX_ROW_BYTES = 10000, MAX_WIDTH = 32, MAX_DIGITS = 4, MAX_SHARED_BYTES = 200 };
typedef enum { FAILED = -1, HANDED_BACK, READ } Outcome;

typedef struct {
    const char *text;
    Py_ssize_t size;
    size_t hash; /* set only by `cut` */
} Cell;

/* How many columns are read, and which of them are these three. `head` is -1 if there is no such column. */
typedef struct {
    int width, id, word, head;
} Columns;

/* A sentence as it is read. Each column of `table`, and `lines`, starts with room for every row. */
typedef struct {
    PyObject *table, *lines, *multiwords;
    PyObject *columns[MAX_WIDTH];
    long heads[MAX_ROWS];
    int words;
} Sentence;

/* The number that a cell spells, with no zero before it, or else -1. */
static long number_in(Cell cell) {
    if (cell.size < 1 || cell.size > MAX_DIGITS || (cell.size > 1 && cell.text[0] == '0')) return -1;
    long number = 0;
    for (Py_ssize_t i = 0; i < cell.size; i++) {
        if (cell.text[i] < '0' || cell.text[i] > '9') return -1;
        number = 10 * number + cell.text[i] - '0';
    }
    return number;
}

/* A cell as a string. Tags, labels and most words recur, so `recent` keeps the last string of each hash value. */
static PyObject *string_of(Cell cell, PyObject *recent, size_t slots) {
    if (cell.size == 1) return PyUnicode_FromOrdinal(cell.text[0]); /* ASCII, which Python keeps ready */
    if (cell.size > MAX_SHARED_BYTES) return PyUnicode_DecodeUTF8(cell.text, cell.size, NULL);
    const Py_ssize_t slot = cell.hash & (slots - 1);
    Cell known;
    PyObject *string = PyList_GetItem(recent, slot);
    if (!string || !(known.text = PyUnicode_AsUTF8AndSize(string, &known.size))) return NULL;
    if (known.size == cell.size && !memcmp(known.text, cell.text, cell.size)) return Py_NewRef(string);
    string = PyUnicode_DecodeUTF8(cell.text, cell.size, NULL);
    if (string) PyList_SetItem(recent, slot, Py_NewRef(string));
    return string;
}

/* Finds the first cells of a row. Gives 0 if it has too few, or if one has a space at either end. */
static int cut(Cell row, Cell *cells, int width) {
    const char *at = row.text, *const end = at + row.size;
    for (int column = 0; column < width; column++) {
        if (column && at++ == end) return 0;
        const char *const start = at;
        size_t hash = 0;
        while (at < end && *at != '\t') hash = 33 * hash + (unsigned char)*at++;
        if (*start == ' ' || at[-1] == ' ') return 0;
        cells[column] = (Cell){start, at - start, hash};
    }
    return 1;
}

/* Puts a new reference into a list. */
static Outcome put(PyObject *list, Py_ssize_t index, PyObject *item) {
    return item && !PyList_SetItem(list, index, item) ? READ : FAILED;
}

static Outcome add_word(Sentence *sentence, const Cell *cells, Py_ssize_t line, Columns columns, PyObject *recent) {
    const int index = sentence->words++;
    const size_t slots = PyList_Size(recent);
    sentence->heads[index] = columns.head < 0 ? -1 : number_in(cells[columns.head]);
    for (int column = 0; column < columns.width; column++)
        if (put(sentence->columns[column], index, string_of(cells[column], recent, slots)) == FAILED) return FAILED;
    return put(sentence->lines, index, PyLong_FromSsize_t(line));
}

/* Its ID must be a range that starts at the next word. */
static Outcome add_multiword(Sentence *sentence, Cell id, Cell form, Py_ssize_t line) {
    const char *const dash = memchr(id.text, '-', id.size);
    if (!dash) return HANDED_BACK;
    const long first = number_in((Cell){.text = id.text, .size = dash - id.text});
    const long last = number_in((Cell){.text = dash + 1, .size = id.text + id.size - dash - 1});
    if (first != sentence->words + 1 || last < first) return HANDED_BACK;
    PyObject *string = PyUnicode_DecodeUTF8(form.text, form.size, NULL);
    PyObject *multiword = string ? Py_BuildValue("llNn", first - 1, last, string, line) : NULL;
    const int has_failed = !multiword || PyList_Append(sentence->multiwords, multiword);
    Py_XDECREF(multiword);
    return has_failed ? FAILED : READ;
}

static Outcome add_row(Sentence *sentence, PyObject *text, Py_ssize_t line, Columns columns, PyObject *recent) {
    Cell row, cells[MAX_WIDTH];
    if (!(row.text = PyUnicode_AsUTF8AndSize(text, &row.size))) return FAILED;
    if (row.text[0] == '#' && columns.id == 0) return READ;
    if (row.size > MAX_ROW_BYTES || (unsigned char)row.text[0] <= ' ' || !cut(row, cells, columns.width))
        return HANDED_BACK;
    if (number_in(cells[columns.id]) == sentence->words + 1) return add_word(sentence, cells, line, columns, recent);
    return add_multiword(sentence, cells[columns.id], cells[columns.word], line);
}

/* A list of the heads, or None unless each is a number that lies in the sentence. */
static PyObject *heads_of(const Sentence *sentence) {
    for (int i = 0; i < sentence->words; i++)
        if (sentence->heads[i] < 0 || sentence->heads[i] > sentence->words) return Py_NewRef(Py_None);
    PyObject *heads = PyList_New(sentence->words);
    for (int i = 0; heads && i < sentence->words; i++)
        if (put(heads, i, PyLong_FromLong(sentence->heads[i])) == FAILED) Py_CLEAR(heads);
    return heads;
}

static Outcome fill(Sentence *sentence, PyObject *texts, Py_ssize_t line, Columns columns, PyObject *recent) {
    const Py_ssize_t rows = PyList_Size(texts);
    for (int column = 0; column < columns.width; column++)
        if (put(sentence->table, column, sentence->columns[column] = PyList_New(rows)) == FAILED) return FAILED;
    for (Py_ssize_t i = 0; i < rows; i++) {
        const Outcome outcome = add_row(sentence, PyList_GetItem(texts, i), line + i, columns, recent);
        if (outcome != READ) return outcome;
    }
    /* Comments and multiword tokens have left some room unused. */
    for (int column = 0; column < columns.width; column++)
        if (PyList_SetSlice(sentence->columns[column], sentence->words, rows, NULL)) return FAILED;
    if (PyList_SetSlice(sentence->lines, sentence->words, rows, NULL)) return FAILED;
    return sentence->words ? READ : HANDED_BACK;
}

static int is_readable(Columns columns) {
    return 1 < columns.width && columns.width <= MAX_WIDTH && columns.head < columns.width &&
           0 <= columns.id && columns.id < columns.width && 0 <= columns.word && columns.word < columns.width;
}

/* As `RowGatherer` in readers/dependencies/numbered_rows.py, and `_heads` in columns.py there. */
static PyObject *ordinary_sentence(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *texts, *recent, *result = NULL;
    Py_ssize_t line;
    Columns columns;
    if (!PyArg_ParseTuple(args, "O!n(iiii)O!", &PyList_Type, &texts, &line, &columns.width, &columns.id, &columns.word,
                          &columns.head, &PyList_Type, &recent))
        return NULL;
    if (PyList_Size(texts) > MAX_ROWS || !is_readable(columns)) return Py_NewRef(Py_None);
    Sentence sentence;
    sentence.words = 0;
    sentence.table = PyList_New(columns.width);
    sentence.lines = sentence.table ? PyList_New(PyList_Size(texts)) : NULL;
    sentence.multiwords = sentence.lines ? PyList_New(0) : NULL;
    const Outcome outcome = sentence.multiwords ? fill(&sentence, texts, line, columns, recent) : FAILED;
    PyObject *heads = outcome == READ ? heads_of(&sentence) : NULL;
    if (heads) result = PyTuple_Pack(4, sentence.table, sentence.lines, sentence.multiwords, heads);
    Py_XDECREF(heads);
    Py_XDECREF(sentence.table);
    Py_XDECREF(sentence.lines);
    Py_XDECREF(sentence.multiwords);
    return outcome == HANDED_BACK ? Py_NewRef(Py_None) : result;
}

/* Climbs from each word until it meets one that has been reached before. If this same climb reached it, that is a
 * cycle. `reached_from` starts as zeros, with an entry for the root and for each word. Gives -1 on failure. */
static int climb(PyObject *heads, Py_ssize_t *reached_from) {
    const Py_ssize_t size = PyList_Size(heads);
    for (Py_ssize_t start = 1; start <= size; start++) {
        Py_ssize_t word = start;
        while (word && !reached_from[word]) {
            reached_from[word] = start;
            word = PyLong_AsSsize_t(PyList_GetItem(heads, word - 1));
            if (word < 0 || word > size) {
                if (!PyErr_Occurred()) PyErr_SetString(PyExc_IndexError, "a head lies outside its sentence");
                return -1;
            }
        }
        if (reached_from[word] == start) return 1;
    }
    return 0;
}

/* As `_has_cycle` in readers/dependencies/dependency_checks.py. */
static PyObject *has_cycle(PyObject *Py_UNUSED(module), PyObject *sequence) {
    PyObject *heads = PySequence_List(sequence);
    if (!heads) return NULL;
    Py_ssize_t *reached_from = PyMem_Calloc(PyList_Size(heads) + 1, sizeof *reached_from);
    const int found = reached_from ? climb(heads, reached_from) : (PyErr_NoMemory(), -1);
    PyMem_Free(reached_from);
    Py_DECREF(heads);
    return found < 0 ? NULL : PyBool_FromLong(found);
}

static PyMethodDef METHODS[] = {
    {"ordinary_sentence", ordinary_sentence, METH_VARARGS, "The table, lines, multiword tokens and heads, or None."},
    {"has_cycle", has_cycle, METH_O, "Whether some word never reaches the root."},
    {NULL, NULL, 0, NULL},
};
static struct PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_columns", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__columns(void) { return PyModuleDef_Init(&MODULE); }
