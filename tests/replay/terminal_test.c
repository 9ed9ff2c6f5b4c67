/* rejouer on a pseudo-terminal, under a shell with job control. */
#include "base/buffer.h"
#include "support/test.h"

#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#define LEAVES_SCREEN "\033[?7h\033[?25h\033[?1049l"
#define LESSON                                                                                               \
    "exercice: 1\ndivision: X^2 + 1 ; X - 1\n"                                                               \
    "exercice: 2\npgcd: X^4 - 4X^3 + 2X^2 + X + 6 ; X^4 - 3X^3 + 2X^2 + X + 5\n"
#define REPLAY "\"$0\" rejouer \"$1\""

/* Only a guard against a hang. */
enum { PATIENCE_MILLISECONDS = 300000 };

typedef struct {
    int master;
    pid_t shell;
    Buffer output;
    size_t seen;
} Session;

/* The script gets the program and the lesson; the shell then tells its status and waits for a line. */
static Session start(Context *context, const char *lesson, const char *script) {
    const char *path = text_format(context, "%s/lesson.lecon", test_folder(context));
    test_write_file(path, lesson);
    script = text_format(context, "trap : INT; %s; echo \"status $?.\"; read line", script);
    Session session = {.output = buffer_new(context)};
    session.shell = forkpty(&session.master, NULL, NULL, &(struct winsize){.ws_row = 24, .ws_col = 80});
    ck_assert_int_ge(session.shell, 0);
    if (session.shell == 0) {
        static const int inherited[] = {SIGINT, SIGTSTP, SIGHUP, SIGTERM};
        for (size_t index = 0; index < COUNT_OF(inherited); index++)
            signal(inherited[index], SIG_DFL);
        setenv("TERM", "xterm", 1);
        unsetenv("NO_COLOR");
        execlp("sh", "sh", "-m", "-c", script, POTENCE_PROGRAM, path, (char *)NULL);
        _exit(127);
    }
    return session;
}

/* Returns what was written from the end of the last wait to the end of this one. */
static const char *await(Session *session, const char *expected) {
    const char *found = NULL;
    while (!(found = strstr(buffer_text(&session->output) + session->seen, expected))) {
        char bytes[4096];
        ssize_t count = poll(&(struct pollfd){session->master, POLLIN, 0}, 1, PATIENCE_MILLISECONDS) == 1
                            ? read(session->master, bytes, sizeof bytes)
                            : 0;
        ck_assert_msg(count > 0, "\"%s\" never came in:\n%.3000s", expected,
                      buffer_text(&session->output) + session->seen);
        buffer_add_bytes(&session->output, bytes, (size_t)count);
    }
    const char *from = session->output.bytes + session->seen;
    size_t length = (size_t)(found - from) + strlen(expected);
    session->seen += length;
    return text_copy(session->output.context, from, length);
}

static const char *press(Session *session, const char *keys, const char *expected) {
    ck_assert_int_eq(write(session->master, keys, strlen(keys)), (ssize_t)strlen(keys));
    return await(session, expected);
}

static bool reads_lines(const Session *session) {
    struct termios settings;
    ck_assert_int_eq(tcgetattr(session->master, &settings), 0);
    return (settings.c_lflag & ICANON) && (settings.c_lflag & ECHO);
}

static void finish(Session *session, const char *keys, int status) {
    press(session, keys, LEAVES_SCREEN);
    await(session, text_format(session->output.context, "status %d.", status));
    ck_assert(reads_lines(session));
    close(session->master);
    waitpid(session->shell, NULL, 0);
}

TEST(each_key_goes_where_it_says) {
    static const char *const moves[][2] = {
        {"\033[C", "[1/2] Étape 1 sur 7"},
        {" \r", "[1/2] Étape 3 sur 7"},
        {"\033OD", "[1/2] Étape 2 sur 7"},
        {"\033[15~é\033[F", "[1/2] Étape 7 sur 7"},
        {"\033[C", "[2/2] Énoncé"},
        {"\177", "[1/2] Étape 7 sur 7"},
        {"\033[1~", "[1/2] Énoncé"},
        {"\033[D45\177", "Aller à 4 "},
        {"\r", "[1/2] Étape 4 sur 7"},
        {"99999999999999999999999\r", "[1/2] Étape 7 sur 7"},
        {"2e  ", "[2/2] Étape 2 sur 20 (calcul annexe)"},
        {"\t", "[2/2] Étape 4 sur"},
        {"\t", "[2/2] Étape 9 sur"},
        {"\033[Z", "[2/2] Étape 4 sur"},
        {"?", "faire défiler"},
        {"f", "[2/2] Étape 4 sur"},
        {"\033[5~", "[1/2] Énoncé"},
        {"ssf ", "[2/2] Étape 20 sur 20"},
    };
    Session session = start(context, LESSON, REPLAY);
    await(&session, "[1/2] Énoncé");
    ck_assert(!reads_lines(&session));
    for (size_t index = 0; index < COUNT_OF(moves); index++)
        press(&session, moves[index][0], moves[index][1]);
    finish(&session, "q", 0);
}

TEST(the_current_terms_are_marked_unless_colour_is_refused) {
    Session session = start(context, LESSON, iteration ? "NO_COLOR=1 " REPLAY : REPLAY);
    await(&session, "Énoncé");
    const char *screen = press(&session, "2\r", "Étape 2 sur");
    (iteration ? assert_lacks : assert_contains)(screen, "\033[7mX²");
    assert_contains(screen, "›");
    finish(&session, "\004", 0);
}

TEST(an_interruption_restores_the_terminal) {
    Session session = start(context, LESSON, REPLAY);
    await(&session, "Énoncé");
    if (iteration)
        ck_assert_int_eq(kill(-tcgetpgrp(session.master), SIGTERM), 0);
    finish(&session, iteration ? "" : "\003", 128 + (iteration ? SIGTERM : SIGINT));
}

TEST(a_suspension_restores_it_and_resumes_in_place) {
    Session session = start(context, LESSON, REPLAY "; echo suspended; read line; fg");
    await(&session, "Énoncé");
    press(&session, "  ", "Étape 2 sur");
    press(&session, "\032", LEAVES_SCREEN);
    await(&session, "suspended");
    ck_assert(reads_lines(&session));
    press(&session, "\r", "Étape 2 sur");
    ck_assert(!reads_lines(&session));
    press(&session, " ", "Étape 3 sur");
    finish(&session, "q", 0);
}

TEST(a_new_size_is_drawn_at_once) {
    Session session = start(context, LESSON, REPLAY);
    assert_contains(await(&session, "Énoncé"), "et B = X − 1");
    ck_assert_int_eq(ioctl(session.master, TIOCSWINSZ, &(struct winsize){.ws_row = 10, .ws_col = 44}), 0);
    const char *screen = await(&session, "Énoncé");
    assert_lacks(screen, "et B = X − 1");
    assert_contains(screen, "\033[10H");
    assert_lacks(screen, "\033[11H");
    finish(&session, "q", 0);
}

TEST(keys_still_work_when_the_trace_comes_from_a_pipe) {
    Session session = start(context, LESSON, "\"$0\" corrige \"$1\" --format json | \"$0\" rejouer -");
    await(&session, "Énoncé");
    press(&session, " ", "Étape 1 sur");
    finish(&session, "q", 0);
}

TEST(a_step_among_ten_thousand_draws_one_screen) {
    Session session = start(context, "exercice: 1\ndivision: X^3400 - 1 ; X - 1\ndetail: complet\n", REPLAY);
    await(&session, "Énoncé");
    press(&session, "9999\r", "Étape 9999 sur");
    const char *screen = press(&session, " ", "Étape 10000 sur");
    assert_contains(screen, "›");
    ck_assert_uint_lt(strlen(screen), 8000);
    finish(&session, "q", 0);
}

void test_register(TCase *tests) {
    tcase_add_test(tests, each_key_goes_where_it_says);
    tcase_add_loop_test(tests, the_current_terms_are_marked_unless_colour_is_refused, 0, 2);
    tcase_add_loop_test(tests, an_interruption_restores_the_terminal, 0, 2);
    tcase_add_test(tests, a_suspension_restores_it_and_resumes_in_place);
    tcase_add_test(tests, a_new_size_is_drawn_at_once);
    tcase_add_test(tests, keys_still_work_when_the_trace_comes_from_a_pipe);
    tcase_add_test(tests, a_step_among_ten_thousand_draws_one_screen);
}
