/* Spells evalb's row for each sentence. `_rows` in display/evalb.py is the definition. */
#include <Python.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WIDEST_ROW = 256 };

typedef struct { /* as Counts in brackets/counts.py */
    unsigned length, status, matched, gold, test, crossing, words, correct_tags, wrapped, untagged;
} Counts;

/* Writes `gap` spaces, and then a number set right in `width` columns. */
static char *whole(char *at, int gap, int width, unsigned long long number) {
    char digits[20];
    int size = 0;
    do digits[size++] = (char)('0' + number % 10);
    while (number /= 10);
    for (gap += width > size ? width - size : 0; gap; gap--) *at++ = ' ';
    while (size) *at++ = digits[--size];
    return at;
}

/* As "%6.2f" of 100.0 * part / total, in any locale. Exactly halfway, the rounding of that quotient decides. */
static char *percentage(char *at, int gap, unsigned long long part, unsigned long long total) {
    unsigned long long hundredths = total ? 10000 * part / total : 0;
    const unsigned long long rest = total ? 10000 * part % total : 0;
    if (rest && 2 * rest == total) {
        const double exact = 100.0 * (double)part, error = fma(exact / (double)total, (double)total, -exact);
        hundredths += error > 0 || (error == 0 && hundredths % 2);
    } else {
        hundredths += 2 * rest > total;
    }
    at = whole(at, gap, 3, hundredths / 100);
    *at++ = '.', *at++ = (char)('0' + hundredths / 10 % 10), *at++ = (char)('0' + hundredths % 10);
    return at;
}

static PyObject *rows(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *bytes;
    unsigned long long number;
    if (!PyArg_ParseTuple(args, "SK", &bytes, &number)) return NULL;
    const char *const table = PyBytes_AsString(bytes);
    const size_t count = (size_t)PyBytes_Size(bytes) / sizeof(Counts);
    char *const text = malloc(count * WIDEST_ROW + 1), *at = text;
    if (!text) return PyErr_NoMemory();
    for (size_t i = 0; i < count; i++) {
        Counts c;
        memcpy(&c, table + i * sizeof c, sizeof c);
        at = whole(at, 0, 4, number + i);
        at = whole(at, 2, 3, c.length);
        at = whole(at, 4, 1, c.status);
        at = percentage(at, 2, c.matched, c.gold);
        at = percentage(at, 1, c.matched, c.test);
        at = whole(at, 3, 3, c.matched);
        at = whole(at, 4, 3, c.gold);
        at = whole(at, 2, 3, c.test);
        at = whole(at, 4, 3, c.crossing);
        at = whole(at, 3, 4, c.words);
        at = whole(at, 2, 4, c.correct_tags);
        at = percentage(at, 3, c.correct_tags, c.words);
        *at++ = '\n';
    }
    PyObject *answer = PyUnicode_FromStringAndSize(text, at - text);
    free(text);
    return answer;
}

static PyMethodDef METHODS[] = {
    {"rows", rows, METH_VARARGS, "The rows of a table of counts, numbered from a given number on."},
    {NULL, NULL, 0, NULL},
};
static struct PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_evalb", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__evalb(void) { return PyModuleDef_Init(&MODULE); }
