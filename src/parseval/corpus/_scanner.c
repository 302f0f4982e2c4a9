/* The innermost loops of reading, and of finding the relations that have the same words. Python does the same work
 * without them, and is the definition. */
#include <Python.h>
#include <stdint.h>
#include <string.h>

enum { MAX_FIELDS = 4, MAX_SORTED = 100, RECENT = 512, LONGEST_RECENT = 100 };
enum { HEAD = 1, DEPENDENT = 2, WEIGHT = 7, RELATION_FIELDS = 8 }; /* of a Relation */

/* The length of the ASCII text at the start, eight bytes at a time. */
static Py_ssize_t ascii_length(const char *text, Py_ssize_t size) {
    Py_ssize_t at = 0;
    for (uint64_t bytes; at + 8 <= size; at += 8) {
        memcpy(&bytes, text + at, 8);
        if (bytes & UINT64_C(0x8080808080808080)) break;
    }
    while (at < size && !(text[at] & 0x80)) at++;
    return at;
}

/* Only the runs of bytes beyond ASCII need decoding. -1 on failure. */
static int is_utf8(const char *text, Py_ssize_t size) {
    for (Py_ssize_t at = 0, start; (start = at += ascii_length(text + at, size - at)) < size;) {
        while (at < size && text[at] & 0x80) at++;
        PyObject *run = PyUnicode_DecodeUTF8(text + start, at - start, NULL);
        if (!run) return PyErr_ExceptionMatches(PyExc_UnicodeError) ? (PyErr_Clear(), 0) : -1;
        Py_DECREF(run);
    }
    return 1;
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
    if (ascii_length(text, size) == size || is_composed((const unsigned char *)text, size)) {
        PyObject *line = PyUnicode_DecodeUTF8(text, size, NULL);
        if (line || !PyErr_ExceptionMatches(PyExc_UnicodeError)) return line;
        PyErr_Clear();
    }
    PyObject *bytes = PyBytes_FromStringAndSize(text, size);
    return bytes ? PyObject_CallFunction(decode, "Nn", bytes, index) : NULL;
}

/* Appends a new reference to a list, and gives the list; or drops both and gives NULL. */
static PyObject *appended(PyObject *list, PyObject *item) {
    if (!item || PyList_Append(list, item)) Py_CLEAR(list);
    Py_XDECREF(item);
    return list;
}

/* As `_split_lines` in files/text.py. */
static PyObject *split_lines(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *bytes, *decode;
    if (!PyArg_ParseTuple(args, "SO", &bytes, &decode)) return NULL;
    const char *at = PyBytes_AsString(bytes), *const end = at + PyBytes_Size(bytes), *stop;
    Py_ssize_t index = 0;
    PyObject *lines = PyList_New(0);
    for (; lines && (stop = memchr(at, '\n', end - at)); at = stop + 1)
        lines = appended(lines, line_from(at, stop - at, decode, index++));
    return lines;
}

/* Whether more parentheses open than close. Sums that fit in a byte let the compiler take many characters at a step. */
static int is_unclosed(const char *at, const char *stop) {
    Py_ssize_t depth = 0;
    while (at < stop) {
        const char *const end = stop - at > 112 ? at + 112 : stop;
        signed char part = 0;
        for (; at < end; at++) part += (*at == '(') - (*at == ')');
        depth += part;
    }
    return depth > 0;
}

/* Whether a line opens with one of the commonest wrappers, which never go on with a tree. The bytes end in a zero. */
static int opens_a_root(const char *line) {
    return !strncmp(line, "(TOP ", 5) || !strncmp(line, "(ROOT ", 6) || !strncmp(line, "( (", 3);
}

/* As `_tree_lines` in readers/trees/bracketed.py. */
static PyObject *tree_lines(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *bytes;
    if (!PyArg_ParseTuple(args, "S", &bytes)) return NULL;
    const char *const data = PyBytes_AsString(bytes);
    const Py_ssize_t size = PyBytes_Size(bytes);
    const int valid = is_utf8(data, size);
    if (valid <= 0) return valid ? NULL : Py_NewRef(Py_None);
    PyObject *starts = PyList_New(0);
    for (Py_ssize_t at = 0; starts && (starts = appended(starts, PyLong_FromSsize_t(at))) && at < size;) {
        const char *stop = memchr(data + at, '\n', size - at);
        if (data[at] != '(' || !stop || (!opens_a_root(stop + 1) && is_unclosed(data + at, stop))) {
            Py_DECREF(starts);
            return Py_NewRef(Py_None);
        }
        at = stop + 1 - data;
    }
    return starts;
}

static const char SPECIAL[256] = {
    ['('] = 1, [')'] = 1, ['|'] = 1, ['\\'] = 1, ['<'] = 1, [':'] = 1, ['+'] = 1, ['\t'] = 1, ['\f'] = 1, ['\v'] = 1,
};

/* A reference to this text as a string. `recent` is a list of the strings last made, each at a place that its text
 * decides. Words recur within a sentence and in its partner, and one string is quicker to make and compare than two. */
static PyObject *string_of(const char *text, Py_ssize_t size, PyObject *recent) {
    uint32_t hash = 0;
    for (Py_ssize_t i = 0; i < size; i++) hash = 31 * hash + (unsigned char)text[i];
    PyObject *string = PyList_GetItem(recent, hash % RECENT);
    Py_ssize_t known_size;
    const char *known = string ? PyUnicode_AsUTF8AndSize(string, &known_size) : NULL;
    if (!known) return NULL;
    if (known_size == size && !memcmp(known, text, size)) return Py_NewRef(string);
    string = PyUnicode_DecodeUTF8(text, size, NULL);
    if (string && size <= LONGEST_RECENT) PyList_SetItem(recent, hash % RECENT, Py_NewRef(string));
    return string;
}

/* Cuts `(type word word)` into strings, and gives their number: 0 if the line is not plain, and -1 on failure. */
static int cut(PyObject *line, PyObject **fields, PyObject *recent) {
    Py_ssize_t size;
    const char *text = PyUnicode_AsUTF8AndSize(line, &size);
    if (!text) return -1;
    if (size < 2 || text[0] != '(' || text[size - 1] != ')') return 0;
    const char *const end = text + size - 1;
    int count = 0;
    for (const char *start = text + 1, *at = start; at <= end; start = ++at) {
        for (; *at != ' ' && !SPECIAL[(unsigned char)*at]; at++) /* the last ')' stops this */
            if (*at == '_' && (('0' <= at[1] && at[1] <= '9') || at[1] & 0x80)) return 0;
        if (at == start || (at < end && *at != ' ') || count == MAX_FIELDS) return 0;
        fields[count] = string_of(start, at - start, recent);
        if (!fields[count++]) return -1;
    }
    return count;
}

/* The relation on a line, or None. A shape is a Relation whose slots hold the numbers of their fields. */
static PyObject *plain_relation(PyObject *line, PyObject *shapes, PyObject *recent) {
    PyObject *fields[MAX_FIELDS] = {NULL}, *relation = NULL;
    const int count = cut(line, fields, recent);
    PyObject *entry = count > 0 ? PyDict_GetItemWithError(shapes, fields[0]) : NULL, *shape = NULL;
    if (entry && PyTuple_Check(entry) && PyTuple_Size(entry) == RELATION_FIELDS) shape = entry;
    PyObject *values[RELATION_FIELDS];
    int slots = 0;
    for (int i = 0; shape && i < RELATION_FIELDS; i++) {
        values[i] = PyTuple_GetItem(shape, i);
        const long field = i < WEIGHT && PyLong_CheckExact(values[i]) ? PyLong_AsLong(values[i]) : 0;
        slots += field > 0;
        if (0 < field && field < count) values[i] = fields[field];
    }
    if (shape && slots == count - 1) {
        /* tuple.__new__(Relation, values) */
        PyObject *items = PyTuple_Pack(RELATION_FIELDS, values[0], values[1], values[2], values[3], values[4],
                                       values[5], values[6], values[7]);
        PyObject *arguments = items ? PyTuple_Pack(1, items) : NULL;
        Py_XDECREF(items);
        const newfunc new_tuple = (newfunc)PyType_GetSlot(&PyTuple_Type, Py_tp_new);
        relation = arguments ? new_tuple(Py_TYPE(shape), arguments, NULL) : NULL;
        Py_XDECREF(arguments);
    } else if (!PyErr_Occurred()) {
        relation = Py_NewRef(Py_None);
    }
    for (int i = 0; i < MAX_FIELDS; i++) Py_XDECREF(fields[i]);
    return relation;
}

/* As `_plain_relations` in notation/plain_lines.py. */
static PyObject *plain_relations(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *lines, *shapes, *recent;
    if (!PyArg_ParseTuple(args, "O!O!O", &PyList_Type, &lines, &PyDict_Type, &shapes, &recent)) return NULL;
    PyObject *relations = PyList_New(0);
    for (Py_ssize_t i = 0; relations && i < PyList_Size(lines); i++)
        relations = appended(relations, plain_relation(PyList_GetItem(lines, i), shapes, recent));
    return relations;
}

/* A head or a dependent, in UTF-8. */
typedef struct {
    const char *text;
    Py_ssize_t size;
    int is_ellipsis, is_multiword;
} Word;

/* A relation, with how many on the other side have words that fit its own, and the last of those. */
typedef struct Item {
    PyObject *relation;
    Word head, dependent;
    int fits;
    const struct Item *partner;
} Item;

static int read_word(PyObject *relation, int field, Word *word) {
    PyObject *value = PyTuple_GetItem(relation, field);
    if (!value || !(word->text = PyUnicode_AsUTF8AndSize(value, &word->size))) return 0;
    word->is_ellipsis = word->size == 5 && !memcmp(word->text, "ellip", 5);
    word->is_multiword = memchr(word->text, '_', word->size) != NULL;
    return 1;
}

/* Gives the number of relations, or -1 if they are too many or a word has no UTF-8. */
static Py_ssize_t read_items(PyObject *relations, Item *items) {
    const Py_ssize_t count = PyTuple_Size(relations);
    if (count > MAX_SORTED) return -1;
    for (Py_ssize_t i = 0; i < count; i++) {
        PyObject *relation = items[i].relation = PyTuple_GetItem(relations, i);
        items[i].fits = 0;
        if (!read_word(relation, HEAD, &items[i].head) || !read_word(relation, DEPENDENT, &items[i].dependent))
            return PyErr_Clear(), -1;
    }
    return count;
}

/* This holds of any words that `SlotMatcher` accepts, and also of a gold word that is any part of a multiword. */
static inline int words_fit(const Word *gold, const Word *test) {
    if (gold->is_ellipsis || test->is_ellipsis) return 1;
    if (!test->is_multiword)
        return gold->size == test->size && *gold->text == *test->text && !memcmp(gold->text, test->text, gold->size);
    for (Py_ssize_t at = 0; at + gold->size <= test->size; at++)
        if (!memcmp(gold->text, test->text + at, gold->size)) return 1;
    return 0;
}

static int has_sole_partner(const Item *item) { return item->fits == 1 && item->partner->fits == 1; }

enum { EQUAL, UNEQUAL, LONE_GOLD, LONE_TEST, RIVAL_GOLD, RIVAL_TEST };

/* Puts a gold relation on its pile, together with its sole partner if it has one. -1 on failure. */
static int pile_gold(PyObject *piles, const Item *gold) {
    if (!has_sole_partner(gold))
        return PyList_Append(PyTuple_GetItem(piles, gold->fits ? RIVAL_GOLD : LONE_GOLD), gold->relation);
    const int is_equal = PyObject_RichCompareBool(gold->relation, gold->partner->relation, Py_EQ);
    PyObject *pair = is_equal < 0 ? NULL : PyTuple_Pack(2, gold->relation, gold->partner->relation);
    const int failed = pair ? PyList_Append(PyTuple_GetItem(piles, is_equal ? EQUAL : UNEQUAL), pair) : -1;
    Py_XDECREF(pair);
    return failed;
}

/* For `Matcher._pair_quickly` in measures/relations/matching.py. _scanner.pyi says what each pile holds. */
static PyObject *sort_by_words(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *gold_relations, *test_relations;
    if (!PyArg_ParseTuple(args, "O!O!", &PyTuple_Type, &gold_relations, &PyTuple_Type, &test_relations)) return NULL;
    Item golds[MAX_SORTED], tests[MAX_SORTED];
    const Py_ssize_t gold_count = read_items(gold_relations, golds), test_count = read_items(test_relations, tests);
    if (gold_count < 0 || test_count < 0) return Py_NewRef(Py_None);
    for (Item *gold = golds; gold < golds + gold_count; gold++)
        for (Item *test = tests; test < tests + test_count; test++)
            if (words_fit(&gold->dependent, &test->dependent) && words_fit(&gold->head, &test->head)) {
                gold->fits++, gold->partner = test;
                test->fits++, test->partner = gold;
            }
    PyObject *piles = Py_BuildValue("([][][][][][])");
    for (const Item *gold = golds; piles && gold < golds + gold_count; gold++)
        if (pile_gold(piles, gold)) Py_CLEAR(piles);
    for (const Item *test = tests; piles && test < tests + test_count; test++) {
        PyObject *pile = PyTuple_GetItem(piles, test->fits ? RIVAL_TEST : LONE_TEST);
        if (!has_sole_partner(test) && PyList_Append(pile, test->relation)) Py_CLEAR(piles);
    }
    return piles;
}

static PyMethodDef METHODS[] = {
    {"split_lines", split_lines, METH_VARARGS, "The lines of some bytes. Those that need care go to `decode`."},
    {"tree_lines", tree_lines, METH_VARARGS, "Where each line starts, if every one opens a tree."},
    {"plain_relations", plain_relations, METH_VARARGS, "The relation on each line, or None if it is not plain."},
    {"sort_by_words", sort_by_words, METH_VARARGS, "Gold and test relations, by how many partners they could have."},
    {NULL, NULL, 0, NULL},
};
static struct PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_scanner", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__scanner(void) { return PyModuleDef_Init(&MODULE); }
