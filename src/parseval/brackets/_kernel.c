/* Counts ordinary pairs of trees: well formed, of modest size, and with the same words.
 *
 * scorer.py is the definition. For anything else this gives None, and Python scores the pair or says
 * what is wrong with it. What a label means is asked of kernel.py, once for each label in a call.
 */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stdint.h>
#include <string.h>

enum {
    CAPACITY = 8192,   /* words or brackets in a tree; below the limits in corpus/limits.py */
    LABEL_BITS = 12,   /* the label table has 2^12 slots, and is emptied when half full */
    MAX_EQUAL = 64,    /* EQ_LABEL pairs, counting both orders */
    MAX_SAME_SPAN = 32, /* brackets over one span, which are matched in quadratic time */
    FIELDS = 9,        /* of Counts */
};
enum { FAILED = -1, UNUSUAL = 0, ORDINARY = 1 };
enum { WORD = 0, SPACE, OPEN, CLOSE, END };

static const unsigned char CLASS[256] = {
    [0] = END,      [' '] = SPACE,  ['\t'] = SPACE, ['\n'] = SPACE, ['\r'] = SPACE,
    ['\f'] = SPACE, ['\v'] = SPACE, ['('] = OPEN,   [')'] = CLOSE,
};

typedef const unsigned char *Text;

typedef struct {
    Text text;     /* NULL in a free slot; points into a string that outlives the call */
    uint64_t head; /* the first eight bytes, which are the whole of nearly every label */
    Py_ssize_t size;
    int tag, phrase; /* numbers that are equal where the cut labels are; phrase is -1 if not scored */
    int kept, counted, wrapper;
} Label;

typedef struct { Text text; uint64_t head; Py_ssize_t size; int tag; } Word;
typedef struct { int label, start, end; } Bracket;

typedef struct {
    Word words[CAPACITY];       /* after deletions */
    Bracket brackets[CAPACITY]; /* after deletions, in order of opening */
    int word_count, bracket_count, length, wrapped;
} Tree;

typedef struct {
    PyObject *describe;
    int labelled, ignore_root, equal_count, label_count;
    int equal[MAX_EQUAL][2];
    Label labels[1 << LABEL_BITS];
    Tree gold, test;
    int stack[CAPACITY];
    Bracket around[CAPACITY + 1];
} State;

static const Label *find_label(State *state, Text text, Py_ssize_t size, uint64_t head) {
    const size_t mask = (1 << LABEL_BITS) - 1;
    uint64_t hash = head;
    for (Py_ssize_t i = 8; i < size; i++) hash = hash * 31 + text[i];
    size_t slot = (size_t)((hash * UINT64_C(0x9E3779B97F4A7C15)) >> (64 - LABEL_BITS));
    Label *label;
    for (; (label = &state->labels[slot])->text; slot = (slot + 1) & mask)
        if (label->head == head && label->size == size && (size <= 8 || !memcmp(label->text, text, size)))
            return label;
    if (++state->label_count > (1 << LABEL_BITS) / 2) {
        memset(state->labels, 0, sizeof state->labels);
        state->label_count = 0;
        return find_label(state, text, size, head);
    }
    PyObject *answer = PyObject_CallFunction(state->describe, "s#", (const char *)text, size);
    int understood = answer && PyArg_ParseTuple(answer, "iippp", &label->tag, &label->phrase, &label->kept,
                                                &label->counted, &label->wrapper);
    Py_XDECREF(answer);
    if (!understood) return NULL;
    label->text = text, label->size = size, label->head = head;
    return label;
}

/* Finds the end of a label or word, and gives the first eight bytes of it, padded with zeros. */
static inline Text scan(Text at, Text end, uint64_t *head) {
#if defined(__GNUC__) && PY_LITTLE_ENDIAN
    /* A loop would end at an unforeseen place in every token. No byte above ')' can end one. */
    if (end - at >= 8) {
        const uint64_t ones = UINT64_C(0x0101010101010101);
        uint64_t bytes;
        memcpy(&bytes, at, 8);
        const uint64_t low = (bytes - ones * (')' + 1)) & ~bytes & ones * 0x80; /* its lowest mark is exact */
        const int size = low ? __builtin_ctzll(low) / 8 : 0;
        if (low && CLASS[at[size]] != WORD) {
            *head = bytes & ((UINT64_C(1) << 8 * size) - 1);
            return at + size;
        }
    }
#endif
    *head = 0;
    for (int shift = 0; shift < 64 && CLASS[*at] == WORD; shift += 8) *head |= (uint64_t)*at++ << shift;
    while (at < end && CLASS[*at] == WORD) at++;
    return at;
}

/* Reads one bracket that holds the whole tree, and applies the deletions. */
static int read_tree(State *state, PyObject *string, Tree *tree) {
    Py_ssize_t size;
    Text at = (Text)PyUnicode_AsUTF8AndSize(string, &size); /* ends in NUL, which stops every loop */
    if (!at) {
        if (!PyErr_ExceptionMatches(PyExc_UnicodeError)) return FAILED;
        PyErr_Clear();
        return UNUSUAL;
    }
    const Text end = at + size;
    int words = 0, brackets = 0, length = 0, depth = 0, leaves = 0, wrapper = 0;
    do {
        if (*at != '(') return UNUSUAL;
        const Text name = ++at;
        uint64_t head;
        at = scan(at, end, &head);
        const Label *label = find_label(state, name, at - name, head);
        if (!label) return FAILED;
        while (CLASS[*at] == SPACE) at++;
        if (*at == '(') {
            if (brackets == CAPACITY) return UNUSUAL;
            if (!depth) wrapper = label->wrapper;
            state->stack[depth++] = brackets;
            tree->brackets[brackets++] = (Bracket){label->phrase, words, words};
            continue;
        }
        const Text word = at;
        at = scan(at, end, &head);
        if (at == word || *at != ')' || !depth || ++leaves == CAPACITY) return UNUSUAL;
        tree->words[words] = (Word){word, head, at - word, label->tag};
        words += label->kept, length += label->counted;
        for (at++; depth && (*at == ')' || CLASS[*at] == SPACE); at++)
            if (*at == ')') tree->brackets[state->stack[--depth]].end = words;
    } while (depth);
    while (CLASS[*at] == SPACE) at++;
    if (at != end || !words) return UNUSUAL;

    tree->wrapped = wrapper && !state->ignore_root && tree->brackets[0].label >= 0;
    int kept = 0;
    for (int i = wrapper && state->ignore_root; i < brackets; i++) {
        const Bracket bracket = tree->brackets[i];
        tree->brackets[kept] = bracket;
        kept += (bracket.label >= 0) & (bracket.start < bracket.end);
    }
    tree->word_count = words, tree->bracket_count = kept, tree->length = length;
    return ORDINARY;
}

static int equal(const State *state, int one, int other) {
    if (one == other) return 1;
    for (int i = 0; i < state->equal_count; i++)
        if (state->equal[i][0] == one && state->equal[i][1] == other) return 1;
    return 0;
}

/* -1 if the words differ. */
static int correct_tags(const State *state) {
    const Word *gold = state->gold.words, *test = state->test.words;
    if (state->gold.word_count != state->test.word_count) return -1;
    int correct = 0;
    for (int i = 0; i < state->gold.word_count; i++) {
        if (gold[i].head != test[i].head || gold[i].size != test[i].size) return -1;
        if (gold[i].size > 8 && memcmp(gold[i].text, test[i].text, gold[i].size)) return -1;
        correct += equal(state, gold[i].tag, test[i].tag);
    }
    return correct;
}

/* Order of opening is by start, and then by end from the right, so the two lists can be merged.
 * -1 if too many brackets share a span. */
static int matched(const State *state) {
    const Bracket *gold = state->gold.brackets, *test = state->test.brackets;
    const int tests = state->test.bracket_count;
    int total = 0, first = 0;
    uint64_t taken = 0; /* bit n stands for test[first + n] */
    for (int g = 0; g < state->gold.bracket_count; g++) {
        const int start = gold[g].start, end = gold[g].end;
        while (first < tests && (test[first].start < start || (test[first].start == start && test[first].end > end)))
            first++, taken = 0;
        for (int t = first; t < tests && test[t].start == start && test[t].end == end; t++) {
            if (t - first == MAX_SAME_SPAN) return -1;
            const uint64_t bit = UINT64_C(1) << (t - first);
            if (!(taken & bit) && (!state->labelled || equal(state, gold[g].label, test[t].label))) {
                taken |= bit, total++;
                break;
            }
        }
    }
    return total;
}

/* As in matching.py: by the innermost gold bracket strictly around each gap between words. */
static int crossing(State *state) {
    const Tree *gold = &state->gold, *test = &state->test;
    const Bracket everything = {0, -1, gold->word_count + 1};
    int depth = 0, next = 0, total = 0;
    for (int gap = 0; gap <= gold->word_count; gap++) {
        while (depth && gold->brackets[state->stack[depth - 1]].end <= gap) depth--;
        state->around[gap] = depth ? gold->brackets[state->stack[depth - 1]] : everything;
        while (next < gold->bracket_count && gold->brackets[next].start == gap) state->stack[depth++] = next++;
    }
    for (int t = 0; t < test->bracket_count; t++) {
        const int start = test->brackets[t].start, end = test->brackets[t].end;
        total += (state->around[start].end < end) | (state->around[end].start > start);
    }
    return total;
}

static PyObject *count_pair(State *state, PyObject *gold_text, PyObject *test_text, PyTypeObject *type) {
    const Tree *gold = &state->gold, *test = &state->test;
    int read = read_tree(state, gold_text, &state->gold);
    if (read == ORDINARY) read = read_tree(state, test_text, &state->test);
    if (read == FAILED) return NULL;
    const int tags = read == ORDINARY ? correct_tags(state) : -1;
    const int pairs = tags < 0 ? -1 : matched(state);
    if (pairs < 0) Py_RETURN_NONE;
    const int crossed = pairs == test->bracket_count ? 0 : crossing(state);
    const int fields[FIELDS] = {
        gold->length, 0,       pairs, gold->bracket_count,           test->bracket_count,
        crossed,      gold->word_count, tags,  gold->wrapped | test->wrapped,
    };
    PyObject *counts = type->tp_alloc(type, FIELDS);
    for (int i = 0; counts && i < FIELDS; i++) {
        PyObject *number = PyLong_FromLong(fields[i]);
        if (number) PyTuple_SET_ITEM(counts, i, number);
        else Py_CLEAR(counts);
    }
    return counts;
}

static PyObject *count_all(State *state, PyObject *golds, PyObject *tests, PyObject *equals, PyTypeObject *type) {
    const Py_ssize_t size = PyTuple_GET_SIZE(golds);
    const int usable = PyList_GET_SIZE(equals) <= MAX_EQUAL;
    if (PyTuple_GET_SIZE(tests) != size || !PyType_IsSubtype(type, &PyTuple_Type))
        return PyErr_Format(PyExc_ValueError, "expected lists of one length, and a tuple type");
    state->equal_count = usable ? (int)PyList_GET_SIZE(equals) : 0;
    for (int i = 0; i < state->equal_count; i++)
        if (!PyArg_ParseTuple(PyList_GET_ITEM(equals, i), "ii", &state->equal[i][0], &state->equal[i][1]))
            return NULL;
    state->label_count = 0;
    memset(state->labels, 0, sizeof state->labels);
    PyObject *results = PyList_New(size);
    for (Py_ssize_t i = 0; results && i < size; i++) {
        PyObject *counts = usable ? count_pair(state, PyTuple_GET_ITEM(golds, i), PyTuple_GET_ITEM(tests, i), type)
                                  : Py_NewRef(Py_None);
        if (counts) PyList_SET_ITEM(results, i, counts);
        else Py_CLEAR(results);
    }
    return results;
}

static PyObject *count(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *gold_list, *test_list, *describe, *equals, *type, *results = NULL;
    int labelled, ignore_root;
    if (!PyArg_ParseTuple(args, "O!O!OO!ppO!", &PyList_Type, &gold_list, &PyList_Type, &test_list, &describe,
                          &PyList_Type, &equals, &labelled, &ignore_root, &PyType_Type, &type))
        return NULL;
    /* Copies keep every string alive while `describe` runs Python code. */
    PyObject *golds = PyList_AsTuple(gold_list), *tests = golds ? PyList_AsTuple(test_list) : NULL;
    State *state = tests ? PyMem_Malloc(sizeof(State)) : NULL;
    if (state) {
        state->describe = describe, state->labelled = labelled, state->ignore_root = ignore_root;
        results = count_all(state, golds, tests, equals, (PyTypeObject *)type);
    } else if (tests) {
        PyErr_NoMemory();
    }
    PyMem_Free(state);
    Py_XDECREF(golds);
    Py_XDECREF(tests);
    return results;
}

static PyMethodDef METHODS[] = {
    {"count", count, METH_VARARGS, "The counts of each pair of trees, or None for a pair that is unusual."},
    {NULL, NULL, 0, NULL},
};
static struct PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_kernel", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__kernel(void) { return PyModuleDef_Init(&MODULE); }
