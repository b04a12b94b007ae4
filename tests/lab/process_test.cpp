#include "lab/programs.hpp"
#include "support/process.hpp"

#include <csignal>

namespace rasterscope {
namespace {

/// The real program, started by a shell, with a folder of its own for temporary files.
struct LabInShell {
    /// In `script`, "$@" runs the body of a C program.
    LabInShell(const std::string& body, const std::string& script)
        : process(
              {"sh", "-c", "cd \"$0\"; mkdir tmp; export TMPDIR=$0/tmp; " + script, scratch.path(),
               PROGRAM_PATH, "lab",
               scratch.write(
                   "a.c", "#include <graphics.h>\nint main() { int d = DETECT, m; initgraph(&d, &m, \"\");" +
                              body + "}"),
               "--format", "json"},
              scratch.path("out")) {}

    bool is_tidy() const { return std::filesystem::is_empty(scratch.path("tmp")); }
    /// Whether the process that wrote the file "id" is still there.
    bool has_left_a_process() const { return ::kill(std::stoi(read_file(scratch.path("id"))), 0) == 0; }

    Scratch scratch;
    Process process;
};

/// Starts a process in a session of its own, which waits for ever.
constexpr const char* stray =
    R"(if (fork() == 0) { FILE* f; setsid(); f = fopen("draft", "w"); fprintf(f, "%d", getpid());
    fclose(f); rename("draft", "id"); pause(); } while (access("id", 0) != 0) sched_yield();)";

} // namespace

TEST_CASE("a program that waits for ever meets the time limit and so do the processes that it started") {
    LabInShell lab(std::string(stray) + "wait(0);", R"(exec "$@" --time-limit 1 2>errors)");
    CHECK(lab.process.wait() == 2);
    CHECK(with_words(read_file(lab.scratch.path("out")), "timed-out") == "timed-out");
    CHECK_FALSE(lab.has_left_a_process());
    CHECK(lab.is_tidy());
}

TEST_CASE("lab leaves nothing behind when a signal or a closed pipe ends it") {
    for (const std::string signal : {"TERM", "HUP", "KILL"}) {
        LabInShell lab(std::string(stray) + "pause();",
                       R"("$@" --time-limit 100 & while [ ! -e id ]; do sleep 0.05; done; kill -)" + signal +
                           " $!; wait 2>errors");
        CAPTURE(signal);
        lab.process.wait();
        const auto is_gone = [&] { return lab.is_tidy() && !lab.has_left_a_process(); };
        CHECK((signal == "KILL" ? eventually(is_gone) : is_gone()));
    }
    LabInShell lab(R"(for (;;) puts("more");)", R"("$@" 2>&1 | head -n 1)");
    CHECK(lab.process.wait() == 0);
    CHECK(lab.is_tidy());
}

TEST_CASE("an interrupt ends a program that ignores it") {
    LabInShell lab(std::string("signal(2, (void (*)(int))1);") + stray + "for (;;);",
                   R"(env --default-signal=INT "$@" --time-limit 100 2>errors &
                      while [ ! -e id ]; do sleep 0.05; done; kill -INT $!; wait $!)");
    CHECK(lab.process.wait() == 2);
    CHECK(with_words(read_file(lab.scratch.path("out")), "interrupted") == "interrupted");
    CHECK_FALSE(lab.has_left_a_process());
}

TEST_CASE("a crash is seen even if SIGCHLD was ignored when lab started") {
    LabInShell lab("*(int*)0 = 1;", R"(exec env --ignore-signal=CHLD "$@" 2>errors)");
    CHECK(lab.process.wait() == 2);
    CHECK(with_words(read_file(lab.scratch.path("out")), "segmentation") == "segmentation");
}

TEST_CASE("the report gives a program's exit status") {
    const LabRun run = run_body("exit(1);");
    CHECK(with_words(lab_json(run), R"("exit_status": 1,)") == R"("exit_status": 1,)");
    CHECK(with_words(join(summary_of(run), " "), "exit status 1.") == "exit status 1.");
    CHECK(run_body("if (getmaxx() > 0) return;").exit_status == 0);
}

} // namespace rasterscope
