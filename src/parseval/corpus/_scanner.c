/* The two innermost loops of reading. Each has a twin in Python, which is the definition. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <string.h>

enum { MAX_FIELDS = 4, RELATION_FIELDS = 8, WEIGHT = 7 };

static int is_ascii(const char *text, Py_ssize_t size) {
    unsigned char bits = 0;
    for (Py_ssize_t i = 0; i < size; i++) bits |= (unsigned char)text[i];
    return bits < 0x80;
}

static PyObject *from_ascii(const char *text, Py_ssize_t size) {
    PyObject *string = PyUnicode_New(size, 127);
    if (string && size) memcpy(PyUnicode_1BYTE_DATA(string), text, size);
    return string;
}

/* Whether, as UTF-8, this holds only Latin letters (below U+0300) and dashes and quotes (U+2010 to U+203F).
 * Composing changes no such text. */
static int is_composed(const unsigned char *text, Py_ssize_t size) {
    unsigned char other = 0;
    for (Py_ssize_t i = 0; i < size; i++) other |= (text[i] >= 0xCC) & (text[i] != 0xE2);
    const unsigned char *const end = text + size;
    for (; !other && (text = memchr(text, 0xE2, end - text)); text++)
        other = end - text < 3 || text[1] != 0x80 || text[2] < 0x90;
    return !other;
}

static PyObject *line_from(const char *text, Py_ssize_t size, PyObject *decode, Py_ssize_t index) {
    if (is_ascii(text, size)) return from_ascii(text, size);
    if (is_composed((const unsigned char *)text, size)) {
        PyObject *line = PyUnicode_DecodeUTF8(text, size, NULL);
        if (line || !PyErr_ExceptionMatches(PyExc_UnicodeError)) return line;
        PyErr_Clear();
    }
    return PyObject_CallFunction(decode, "y#n", text, size, index);
}

/* As `_split_lines` in text.py. */
static PyObject *split_lines(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *data, *decode;
    if (!PyArg_ParseTuple(args, "SO", &data, &decode)) return NULL;
    const char *at = PyBytes_AS_STRING(data), *const end = at + PyBytes_GET_SIZE(data), *stop;
    PyObject *lines = PyList_New(0);
    for (; lines && (stop = memchr(at, '\n', end - at)); at = stop + 1) {
        PyObject *line = line_from(at, stop - at, decode, PyList_GET_SIZE(lines));
        if (!line || PyList_Append(lines, line)) Py_CLEAR(lines);
        Py_XDECREF(line);
    }
    return lines;
}

static const char SPECIAL[256] = {
    ['('] = 1, [')'] = 1, ['|'] = 1, ['\\'] = 1, ['<'] = 1, [':'] = 1, ['+'] = 1, ['\t'] = 1, ['\f'] = 1, ['\v'] = 1,
};

/* Cuts `(type word word)` into new strings, and gives their number: 0 if the line is not plain, and -1 on failure. */
static int cut(PyObject *line, PyObject **fields) {
    Py_ssize_t size;
    const char *text = PyUnicode_AsUTF8AndSize(line, &size);
    if (!text) return -1;
    if (size < 2 || text[0] != '(' || text[size - 1] != ')') return 0;
    const char *const end = text + size - 1;
    int count = 0;
    for (const char *start = text + 1, *at = start; at <= end; start = ++at) {
        while (*at != ' ' && !SPECIAL[(unsigned char)*at]) at++; /* the last ')' stops this */
        if (at == start || (at < end && *at != ' ') || count == MAX_FIELDS) return 0;
        fields[count] = PyUnicode_IS_ASCII(line) ? from_ascii(start, at - start)
                                                 : PyUnicode_DecodeUTF8(start, at - start, NULL);
        if (!fields[count++]) return -1;
    }
    return count;
}

/* The relation on a line, or None. A shape is a Relation whose slots hold the numbers of their fields. */
static PyObject *plain_relation(PyObject *line, PyObject *shapes) {
    PyObject *fields[MAX_FIELDS] = {NULL}, *relation = NULL;
    const int count = cut(line, fields);
    PyObject *entry = count > 0 ? PyDict_GetItemWithError(shapes, fields[0]) : NULL, *shape = NULL;
    if (entry && PyTuple_Check(entry) && PyTuple_GET_SIZE(entry) == RELATION_FIELDS) shape = entry;
    int slots = 0;
    for (int i = 0; shape && i < WEIGHT; i++) slots += PyLong_CheckExact(PyTuple_GET_ITEM(shape, i));
    if (shape && slots == count - 1) {
        relation = Py_TYPE(shape)->tp_alloc(Py_TYPE(shape), RELATION_FIELDS);
        for (int i = 0; relation && i < RELATION_FIELDS; i++) {
            PyObject *value = PyTuple_GET_ITEM(shape, i);
            const long field = i < WEIGHT && PyLong_CheckExact(value) ? PyLong_AsLong(value) : 0;
            PyTuple_SET_ITEM(relation, i, Py_NewRef(0 < field && field < count ? fields[field] : value));
        }
    } else if (!PyErr_Occurred()) {
        relation = Py_NewRef(Py_None);
    }
    for (int i = 0; i < MAX_FIELDS; i++) Py_XDECREF(fields[i]);
    return relation;
}

/* As `_plain_relations` in plain_lines.py. */
static PyObject *plain_relations(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *lines, *shapes;
    if (!PyArg_ParseTuple(args, "O!O!", &PyList_Type, &lines, &PyDict_Type, &shapes)) return NULL;
    PyObject *relations = PyList_New(0);
    for (Py_ssize_t i = 0; relations && i < PyList_GET_SIZE(lines); i++) {
        PyObject *relation = plain_relation(PyList_GET_ITEM(lines, i), shapes);
        if (!relation || PyList_Append(relations, relation)) Py_CLEAR(relations);
        Py_XDECREF(relation);
    }
    return relations;
}

static PyMethodDef METHODS[] = {
    {"split_lines", split_lines, METH_VARARGS, "The lines of some bytes. Those that need care go to `decode`."},
    {"plain_relations", plain_relations, METH_VARARGS, "The relation on each line, or None if it is not plain."},
    {NULL, NULL, 0, NULL},
};
static struct PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_scanner", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__scanner(void) { return PyModuleDef_Init(&MODULE); }
