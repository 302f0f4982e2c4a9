/* Counts ordinary pairs of trees: well formed, of modest size, and with the same words.
 *
 * comparison.py is the definition. Anything else is handed back, and Python scores the pair or says what is wrong
 * with it. What each label means comes from kernel.py as a table, so that the counting needs no interpreter lock.
 */
#include <Python.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    CAPACITY = 8192,    /* words or brackets in a tree; below the limits in corpus/limits.py */
    MAX_EQUAL = 64,     /* EQ_LABEL pairs, counting both orders */
    MAX_SAME_SPAN = 32, /* brackets over one span, which are matched in quadratic time */
};
enum { NEW_LABEL = -2, HANDED_BACK = -1, VALID = 0, FAULTY = 1, SKIPPED = 2 }; /* statuses */
enum { MATCHED, MISSING, EXTRA, CONFUSED, TAG };                               /* as in outcomes.py */
enum { WORD = 0, SPACE, OPEN, CLOSE, END };

static const unsigned char CLASS[256] = {
    ['\n'] = END, [' '] = SPACE, ['\t'] = SPACE, ['\r'] = SPACE, ['\f'] = SPACE, ['\v'] = SPACE,
    ['('] = OPEN, [')'] = CLOSE,
};

typedef const unsigned char *Text;

typedef struct { /* as Counts in counts.py */
    int length, status, matched, gold, test, crossing, words, correct_tags, wrapped, untagged;
} Counts;

typedef struct {
    Text text;     /* NULL in a free slot; points into bytes that outlive the call */
    uint64_t head; /* the first eight bytes, which are the whole of nearly every label */
    Py_ssize_t size;
    int tag, phrase; /* numbers that are equal where the cut labels are; phrase is -1 if not scored */
    int kept, counted, wrapper;
} Label;

typedef struct { Text text; uint64_t head; Py_ssize_t size; int tag; } Word;
typedef struct { int label, start, end, partner; } Bracket; /* the partner is an index, or -1 */

typedef struct {
    Word words[CAPACITY];       /* after deletions */
    Bracket brackets[CAPACITY]; /* after deletions, in order of opening */
    int word_count, bracket_count, length, wrapped;
} Tree;

typedef struct {
    int labelled, ignore_root, equal_count, label_bits;
    int equal[MAX_EQUAL][2];
    Label *labels;
    int64_t *outcomes; /* where the next one goes, or NULL if they are not wanted */
    int *gold_uses, *test_uses; /* for each label's number, how many brackets have it */
    Tree gold, test;
    int stack[CAPACITY];
    Bracket around[CAPACITY + 1];
} State;

/* The slot that holds this label, or the free one where it would go. */
static inline Label *slot_of(const State *state, Text text, Py_ssize_t size, uint64_t head) {
    const size_t mask = ((size_t)1 << state->label_bits) - 1;
    uint64_t hash = head;
    for (Py_ssize_t i = 8; i < size; i++) hash = hash * 31 + text[i];
    size_t slot = (size_t)((hash * UINT64_C(0x9E3779B97F4A7C15)) >> (64 - state->label_bits));
    Label *label;
    for (; (label = &state->labels[slot])->text; slot = (slot + 1) & mask)
        if (label->head == head && label->size == size && (size <= 8 || !memcmp(label->text, text, size))) break;
    return label;
}

/* Finds the end of a label or word, and gives the first eight bytes of it, padded with zeros. */
static inline Text scan(Text at, Text end, uint64_t *head) {
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    /* Eight bytes at once, as the end of a loop over single bytes is hard for the processor to predict. */
    if (end - at >= 8) {
        const uint64_t ones = UINT64_C(0x0101010101010101);
        uint64_t bytes;
        memcpy(&bytes, at, 8);
        /* Subtracting sets the top bit of each byte that is at most ')'. A borrow may set it in later bytes too, so
         * only the first mark counts: in "NP (DT t" it is on the space, and the size is 2. */
        const uint64_t low = (bytes - ones * (')' + 1)) & ~bytes & ones * 0x80;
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

/* Reads one bracket that holds the whole line, and applies the deletions. The line feed at `end` stops every loop. */
static int read_tree(State *state, Text at, Text end, Tree *tree) {
    int words = 0, brackets = 0, length = 0, depth = 0, leaves = 0, wrapper = 0;
    do {
        if (*at != '(') return HANDED_BACK;
        const Text name = ++at;
        uint64_t head;
        at = scan(at, end, &head);
        const Label *label = slot_of(state, name, at - name, head);
        if (!label->text) return NEW_LABEL;
        while (CLASS[*at] == SPACE) at++;
        if (*at == '(') {
            if (brackets == CAPACITY) return HANDED_BACK;
            if (!depth) wrapper = label->wrapper;
            state->stack[depth++] = brackets;
            tree->brackets[brackets++] = (Bracket){label->phrase, words, words, -1};
            continue;
        }
        if (!label->size) return HANDED_BACK; /* a word with no tag */
        const Text word = at;
        at = scan(at, end, &head);
        if (at == word || *at != ')' || !depth || ++leaves == CAPACITY) return HANDED_BACK;
        tree->words[words] = (Word){word, head, at - word, label->tag};
        words += label->kept, length += label->counted;
        for (at++; depth && (*at == ')' || CLASS[*at] == SPACE); at++)
            if (*at == ')') tree->brackets[state->stack[--depth]].end = words;
    } while (depth);
    while (CLASS[*at] == SPACE) at++;
    if (at != end || !words) return HANDED_BACK;

    tree->wrapped = wrapper && !state->ignore_root && tree->brackets[0].label >= 0;
    int kept = 0;
    for (int i = wrapper && state->ignore_root; i < brackets; i++) {
        const Bracket bracket = tree->brackets[i];
        tree->brackets[kept] = bracket;
        kept += (bracket.label >= 0) & (bracket.start < bracket.end);
    }
    tree->word_count = words, tree->bracket_count = kept, tree->length = length;
    return VALID;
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

/* Order of opening is by start, and then by end from the right, so the two lists can be merged. */
static inline int is_before(Bracket one, Bracket other) {
    return one.start < other.start || (one.start == other.start && one.end > other.end);
}

/* -1 if too many brackets share a span. */
static int matched(State *state) {
    Bracket *gold = state->gold.brackets, *test = state->test.brackets;
    const int tests = state->test.bracket_count;
    int total = 0, first = 0;
    for (int g = 0; g < state->gold.bracket_count; g++) {
        const int start = gold[g].start, end = gold[g].end;
        while (first < tests && is_before(test[first], gold[g])) first++;
        for (int t = first; t < tests && test[t].start == start && test[t].end == end; t++) {
            if (t - first == MAX_SAME_SPAN) return -1;
            if (test[t].partner < 0 && (!state->labelled || equal(state, gold[g].label, test[t].label))) {
                gold[g].partner = t, test[t].partner = g, total++;
                break;
            }
        }
    }
    return total;
}

/* As in matching.py: by the innermost gold bracket strictly around each gap between words. */
static int crossing(State *state) {
    const Tree *gold = &state->gold, *test = &state->test;
    const Bracket everything = {0, -1, gold->word_count + 1, -1};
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

static inline void note(State *state, int outcome, int gold, int test) {
    *state->outcomes++ = (int64_t)outcome << 56 | (int64_t)gold << 28 | test;
}

/* As in outcomes.py. Label number 0 is the empty one. */
static void note_outcomes(State *state) {
    Bracket *gold = state->gold.brackets, *test = state->test.brackets;
    const int tests = state->test.bracket_count;
    for (int g = 0, t = 0; g < state->gold.bracket_count; g++) {
        if (gold[g].partner >= 0) {
            note(state, MATCHED, gold[g].label, test[gold[g].partner].label);
            continue;
        }
        while (t < tests && (test[t].partner >= 0 || is_before(test[t], gold[g]))) t++;
        const int is_confused = t < tests && test[t].start == gold[g].start && test[t].end == gold[g].end;
        if (is_confused) test[t].partner = g;
        note(state, is_confused ? CONFUSED : MISSING, gold[g].label, is_confused ? test[t].label : 0);
    }
    for (int t = 0; t < tests; t++)
        if (test[t].partner < 0) note(state, EXTRA, 0, test[t].label);
    for (int i = 0; i < state->gold.word_count; i++) note(state, TAG, state->gold.words[i].tag, state->test.words[i].tag);
}

static Counts count_pair(State *state, Text gold_line, Text gold_end, Text test_line, Text test_end) {
    const Tree *gold = &state->gold, *test = &state->test;
    int status = read_tree(state, gold_line, gold_end, &state->gold);
    if (status == VALID) status = read_tree(state, test_line, test_end, &state->test);
    const int tags = status == VALID ? correct_tags(state) : -1;
    const int pairs = tags < 0 ? -1 : matched(state);
    if (pairs < 0) return (Counts){.status = status == VALID ? HANDED_BACK : status};
    if (state->outcomes) note_outcomes(state);
    for (int g = 0; g < gold->bracket_count; g++) state->gold_uses[gold->brackets[g].label]++;
    for (int t = 0; t < test->bracket_count; t++) state->test_uses[test->brackets[t].label]++;
    const int crossed = pairs == test->bracket_count ? 0 : crossing(state);
    return (Counts){gold->length,     VALID, pairs, gold->bracket_count, test->bracket_count, crossed,
                    gold->word_count, tags,  gold->wrapped | test->wrapped, 0};
}

typedef struct { const char *data; Py_ssize_t size, start, end; } Lines;

static void count_lines(State *state, Lines gold, Lines test, Counts *counts, Py_ssize_t size) {
    Text gold_at = (Text)gold.data + gold.start, test_at = (Text)test.data + test.start;
    for (Py_ssize_t i = 0; i < size; i++) {
        const Text gold_end = memchr(gold_at, '\n', (Text)gold.data + gold.end - gold_at);
        const Text test_end = memchr(test_at, '\n', (Text)test.data + test.end - test_at);
        counts[i] = (Counts){.status = HANDED_BACK};
        if (!gold_end || !test_end || state->equal_count > MAX_EQUAL) continue;
        counts[i] = count_pair(state, gold_at, gold_end, test_at, test_end);
        gold_at = gold_end + 1, test_at = test_end + 1;
    }
}

/* Fills the state's tables from those of kernel.py. 0 on failure. */
static int prepare(State *state, PyObject *labels, PyObject *equals, Py_ssize_t numbers) {
    const Py_ssize_t label_count = PyTuple_Size(labels), equal_count = PyTuple_Size(equals);
    for (state->label_bits = 8; (Py_ssize_t)1 << state->label_bits < 4 * label_count;) state->label_bits++;
    if (!(state->labels = calloc((size_t)1 << state->label_bits, sizeof(Label)))) return PyErr_NoMemory(), 0;
    for (Py_ssize_t i = 0; i < label_count; i++) {
        Label label = {0};
        PyObject *bytes;
        if (!PyArg_ParseTuple(PyTuple_GetItem(labels, i), "Siippp", &bytes, &label.tag, &label.phrase, &label.kept,
                              &label.counted, &label.wrapper))
            return 0;
        if (label.phrase >= numbers) return PyErr_Format(PyExc_ValueError, "a label's number is too high"), 0;
        label.text = (Text)PyBytes_AsString(bytes), label.size = PyBytes_Size(bytes);
        for (int at = 0; at < 8 && at < label.size; at++) label.head |= (uint64_t)label.text[at] << 8 * at;
        *slot_of(state, label.text, label.size, label.head) = label;
    }
    state->equal_count = equal_count > MAX_EQUAL ? MAX_EQUAL + 1 : (int)equal_count;
    for (int i = 0; i < equal_count && i < MAX_EQUAL; i++)
        if (!PyArg_ParseTuple(PyTuple_GetItem(equals, i), "ii", &state->equal[i][0], &state->equal[i][1])) return 0;
    return 1;
}

static PyObject *count(PyObject *Py_UNUSED(module), PyObject *args) {
    Lines gold, test;
    Py_ssize_t size, numbers;
    PyObject *gold_bytes, *test_bytes, *labels, *equals, *answer = NULL;
    int labelled, ignore_root, with_outcomes;
    if (!PyArg_ParseTuple(args, "(Snn)(Snn)nO!nO!(ppp)", &gold_bytes, &gold.start, &gold.end, &test_bytes, &test.start,
                          &test.end, &size, &PyTuple_Type, &labels, &numbers, &PyTuple_Type, &equals, &labelled,
                          &ignore_root, &with_outcomes))
        return NULL;
    gold.data = PyBytes_AsString(gold_bytes), gold.size = PyBytes_Size(gold_bytes);
    test.data = PyBytes_AsString(test_bytes), test.size = PyBytes_Size(test_bytes);
    if (gold.start < 0 || gold.start > gold.end || gold.end > gold.size || test.start < 0 || test.start > test.end ||
        test.end > test.size || size < 0 || size > gold.end - gold.start || numbers < 1 || numbers >> 28)
        return PyErr_Format(PyExc_ValueError, "the lines lie outside their bytes");
    /* Every outcome stands for a pair of parentheses at least. */
    const size_t most_outcomes = with_outcomes ? (size_t)(gold.end - gold.start + test.end - test.start) / 2 : 0;
    State *state = malloc(sizeof(State));
    Counts *counts = malloc((size + 1) * sizeof(Counts));
    int64_t *outcomes = malloc((most_outcomes + 1) * sizeof(int64_t));
    int *uses = calloc(2 * numbers, sizeof(int));
    if (state) state->labels = NULL;
    if (!state || !counts || !outcomes || !uses) {
        PyErr_NoMemory();
    } else if (prepare(state, labels, equals, numbers)) {
        state->gold_uses = uses, state->test_uses = uses + numbers;
        state->labelled = labelled, state->ignore_root = ignore_root, state->outcomes = with_outcomes ? outcomes : NULL;
        Py_BEGIN_ALLOW_THREADS
        count_lines(state, gold, test, counts, size);
        Py_END_ALLOW_THREADS
        const Py_ssize_t noted = with_outcomes ? state->outcomes - outcomes : 0;
        PyObject *table = PyBytes_FromStringAndSize((const char *)counts, size * (Py_ssize_t)sizeof(Counts));
        PyObject *notes = PyBytes_FromStringAndSize((const char *)outcomes, noted * (Py_ssize_t)sizeof(int64_t));
        PyObject *used = PyBytes_FromStringAndSize((const char *)uses, 2 * numbers * (Py_ssize_t)sizeof(int));
        if (table && notes && used) answer = PyTuple_Pack(3, table, notes, used);
        Py_XDECREF(used);
        Py_XDECREF(table);
        Py_XDECREF(notes);
    }
    if (state) free(state->labels);
    free(state), free(counts), free(outcomes), free(uses);
    return answer;
}

/* As Summary.of in counts.py, over the sentences that are no longer than a limit. */
static PyObject *summary(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *bytes;
    int longest;
    if (!PyArg_ParseTuple(args, "Si", &bytes, &longest)) return NULL;
    const char *const table = PyBytes_AsString(bytes);
    const Py_ssize_t size = PyBytes_Size(bytes);
    long long sums[13] = {0};
    for (Py_ssize_t at = 0; at + (Py_ssize_t)sizeof(Counts) <= size; at += sizeof(Counts)) {
        Counts c;
        memcpy(&c, table + at, sizeof c);
        const int valid = c.status == VALID, complete = valid && c.matched == c.gold && c.matched == c.test;
        const int terms[13] = {
            1,       c.status == FAULTY, c.status == SKIPPED, c.matched,            c.gold, c.test, c.crossing,
            c.words, c.correct_tags,     complete,            valid && !c.crossing, valid && c.crossing <= 2,
            c.untagged,
        };
        for (int i = 0; i < 13 && c.length <= longest; i++) sums[i] += terms[i];
    }
    return Py_BuildValue("LLLLLLLLLLLLL", sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7],
                         sums[8], sums[9], sums[10], sums[11], sums[12]);
}

static PyMethodDef METHODS[] = {
    {"count", count, METH_VARARGS, "The counts of each pair of lines, the outcomes of their labels, and their uses."},
    {"summary", summary, METH_VARARGS, "The sums of a table of counts."},
    {NULL, NULL, 0, NULL},
};
static struct PyModuleDef MODULE = {PyModuleDef_HEAD_INIT, .m_name = "_kernel", .m_methods = METHODS};

PyMODINIT_FUNC PyInit__kernel(void) { return PyModuleDef_Init(&MODULE); }
