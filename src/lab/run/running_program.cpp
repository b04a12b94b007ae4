#include "lab/run/running_program.hpp"

#include "input/clock.hpp"
#include "input/names.hpp"
#include "input/unicode.hpp"
#include "lab/compile/built_program.hpp"
#include "lab/run/machine.hpp"
#include "lab/run/shared_channel.hpp"
#include "lab/source/signs.hpp"

#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <utility>

namespace rasterscope {
namespace {

using Ending = LabRun::Ending;

/// A recursive fill of the whole screen is 307,200 calls deep. This leaves each some 800 bytes.
constexpr std::size_t stack_bytes = std::size_t{256} << 20;

/// No program had more than this with its own tool.
constexpr int usual_stack_bytes = 8 << 20;

constexpr std::string_view advice_on_fills =
    "In a fill, look for a neighbour or a test that lets it come back to a pixel, or run off the screen";

/// While it lives, Ctrl+C is only noted, so that the program can be ended and its picture kept.
class LentInterrupt {
public:
    LentInterrupt() {
        has_come = false;
        if (handler_ != SIG_IGN)
            std::signal(SIGINT, [](int /*signal*/) { has_come = true; });
    }
    LentInterrupt(const LentInterrupt&) = delete;
    LentInterrupt& operator=(const LentInterrupt&) = delete;
    ~LentInterrupt() { std::signal(SIGINT, handler_); }

    static inline std::atomic<bool> has_come = false;

private:
    void (*handler_)(int) = std::signal(SIGINT, SIG_IGN);
};

std::string cause_of_crash(int signal, bool stack_overflowed) {
    if (stack_overflowed)
        return fmt::format("its recursion never ends, and has used up the stack. {}", advice_on_fills);
    if (signal == SIGSEGV || signal == SIGBUS)
        return "it used memory that is not its own (a segmentation fault). Look for an index past an array's "
               "end, or a scanf without &";
    return signal == SIGFPE ? "it divided by zero (SIGFPE)"
                            : fmt::format("it was ended by signal {}, {}", signal, ::strsignal(signal));
}

/// Puts the files and the dialect into the run, and returns the dialect.
const Dialect& describe_program(const ProgramSource& source, const Dialect* asked, LabRun& run) {
    for (const SourceFile& file : source.files) {
        run.files.push_back({file.path, {}});
        for (const std::string_view line : split_lines(file.text))
            run.files.back().lines.push_back(
                join(decode_utf8(line), "", [](char32_t c) { return c == '\t' ? "    " : encode_utf8(c); }));
    }
    const DialectChoice choice =
        asked != nullptr ? DialectChoice{asked, "--dialect says so"} : dialect_of(source);
    run.dialect_reason = choice.reason;
    return *(run.dialect = choice.dialect);
}

/// The process of a lab program, and the serving of its calls.
class RunningProgram final : public LiveProgram {
public:
    /// With `when_done` it has a window.
    RunningProgram(const LabSetup& setup, LabRun& run, std::ostream& output, std::function<void()> when_done)
        : run_(run), output_(output), most_seconds_(setup.most_seconds), when_done_(std::move(when_done)),
          source_(setup.sources), program_(source_, describe_program(source_, setup.dialect, run)),
          machine_(run, output, setup.input, is_live()), child_({program_.executable()},
                                                                {{STDOUT_FILENO, printed_.far.number()},
                                                                 {lab_socket, socket_.far.number()},
                                                                 {lab_memory, channel_.file.number()}},
                                                                stack_bytes) {
        run.notes = program_.notes;
        socket_.far.close();
    }

    bool advance(double seconds) override {
        const double deadline = seconds_now() + seconds;
        // Time that it has spent in waiting for a window is not its own.
        listen(0);
        counted_to_ = is_live() && is_asked_ ? seconds_now() : counted_to_;
        for (bool goes_on = true; goes_on && !is_done_;) {
            count_time();
            const bool had_ended = child_.status().has_value();
            const bool is_served = !is_ending() && carry_out_calls(deadline);
            if (LentInterrupt::has_come)
                end(Ending::interrupted, "was interrupted");
            if (is_served && is_asked_ && seconds_now() >= wakes_at_)
                answer();
            if (is_ending() || (had_ended && (is_served || wait_ != Wait::none))) {
                finish();
                break;
            }
            // A window has better things to do than to wait with the program.
            const double rest = deadline - seconds_now();
            goes_on =
                rest > 0 && !(is_live() && (wait_ != Wait::none || (is_asked_ && wakes_at_ > deadline)));
            listen(!goes_on
                       ? 0
                       : std::min(is_asked_ && wait_ == Wait::none ? wakes_at_ - seconds_now() : 0.01, rest));
        }
        count_time();
        return !is_done_;
    }

    void stop() override {
        if (is_done_)
            return;
        is_stopped_ = true;
        run_.notes.emplace_back("It was stopped from the window.");
        finish();
    }

    std::size_t position() const override {
        const Recording& recording = run_.recording;
        const bool is_between_frames =
            !recording.frames.empty() && wait_ == Wait::none && seconds_busy_ < 0.25;
        return is_between_frames ? recording.frames.back().position : recording.calls.size();
    }
    Wait wait() const override { return wait_; }

    void type(LabKey key) override { machine_.keyboard.type(key); }
    void hold(int virtual_key, bool down) override { machine_.keyboard.hold(virtual_key, down); }
    void point(const LabClick& click) override { machine_.mouse.add(click); }

private:
    bool is_live() const { return static_cast<bool>(when_done_); }
    bool is_ending() const { return run_.ending != Ending::finished || is_endless_; }

    /// A fill that has lost its way is a fault, even if it pauses at each pixel.
    bool is_deep_in_a_fill() const {
        return machine_.has_read_pixels && channel_->stack_used > usual_stack_bytes;
    }

    /// Ends a program that has reached a limit. That is no fault if it still pauses, as an animation does.
    void end_at_limit(bool still_pauses, Ending ending, const std::string& trouble) {
        if (is_deep_in_a_fill())
            end(ending, fmt::format("{}. It was deep in a recursion. {}", trouble, advice_on_fills));
        else if (still_pauses && !is_ending())
            is_endless_ = true;
        else
            end(ending, trouble);
    }

    void end(Ending ending, std::string trouble) {
        if (is_ending())
            return;
        run_.ending = ending;
        run_.trouble = std::move(trouble);
    }

    void count_time() {
        const double now = seconds_now();
        const double passed = now - std::exchange(counted_to_, now);
        if (wait_ == Wait::none && now >= wakes_at_) {
            seconds_spent_ += passed;
            seconds_busy_ += passed;
        }
        if (std::exchange(pauses_counted_, machine_.pauses.count()) != machine_.pauses.count())
            seconds_busy_ = 0;
        if (hurries)
            wakes_at_ = 0;
        if (is_done_ || child_.status() || (is_live() ? seconds_busy_ : seconds_spent_) <= most_seconds_)
            return;
        end_at_limit(!is_live() && machine_.pauses.count() > 2 && 2 * seconds_busy_ < most_seconds_,
                     Ending::timed_out,
                     fmt::format("was still running at the time limit of {} s, perhaps in an endless "
                                 "loop or wait; --time-limit sets that",
                                 most_seconds_));
    }

    /// Waits for the program to ask for anything, and passes on what it has printed past the library.
    void listen(double seconds) {
        output_.flush();
        std::array<pollfd, 2> waits{
            {{is_asked_ ? -1 : socket_.near.number(), POLLIN, 0}, {printed_.near.number(), POLLIN, 0}}};
        if (::poll(waits.data(), waits.size(), static_cast<int>(std::ceil(1000 * std::max(seconds, 0.0)))) <=
            0)
            return;
        if (waits[0].revents != 0)
            is_asked_ = !socket_.near.read().empty();
        if (waits[1].revents != 0)
            machine_.pass_on(printed_.near.read());
    }

    /// Returns whether none is left.
    bool carry_out_calls(double deadline) {
        for (std::size_t done = 1; const auto call = channel_.next_call(); ++done) {
            if (!machine_.mouse.unhandled.empty() && Machine::lets_handlers_run(call->name)) {
                handled_ = machine_.mouse.unhandled.front();
                machine_.mouse.unhandled.pop_front();
                wait_ = Wait::none;
            } else if (!carry_out(*call)) {
                return false;
            }
            channel_.pass(*call);
            if (is_ending() || ((done % 64 == 0 || call->name != "putpixel") && seconds_now() > deadline))
                return false;
        }
        return true;
    }

    bool carry_out(const SharedChannel::Call& call) {
        try {
            machine_.bgi.parcel = call.name == "putimage" ? channel_.parcel() : "";
            const std::optional<int> reply = machine_.call(call.name, call.arguments, call.address);
            wait_ = reply ? Wait::none : Machine::reads_line(call.name) ? Wait::for_line : Wait::for_key;
            reply_ = reply.value_or(0);
            wants_screen_ = call.name == "getpixel";
            is_endless_ |= machine_.has_shown_all();
            if (const Coord owed = std::exchange(machine_.microseconds_owed, 0);
                owed > 0 && is_live() && !hurries) {
                // Short sleeps catch up on the time that a frame of the window has taken.
                wakes_at_ = std::max(wakes_at_, seconds_now() - 0.1) + 1e-6 * static_cast<double>(owed);
                reply_ = Machine::is_sleep(call.name) ? 1 : reply_; // It has really slept.
            }
            return reply.has_value();
        } catch (const Error& error) {
            if (!is_ending())
                trouble_addresses_ = {call.address};
            if (machine_.bgi.is_full())
                end_at_limit(machine_.pauses.go_on(), Ending::stopped, error.what());
            else
                end(Ending::stopped, error.what());
            return false;
        }
    }

    void answer() {
        const Rect& screen = machine_.bgi.screen.bounds();
        channel_->reply = reply_;
        channel_->is_unanswered = handled_.kind != 0;
        channel_->mouse_kind = std::exchange(handled_.kind, 0);
        channel_->mouse_x = static_cast<std::int32_t>(handled_.at.x);
        channel_->mouse_y = static_cast<std::int32_t>(handled_.at.y);
        channel_->is_live = is_live();
        channel_->prints_on_screen =
            machine_.bgi.prints_on_screen() && !machine_.bgi.window().cursor.is_below(screen);
        channel_->width = static_cast<std::int32_t>(screen.columns.size());
        channel_->height = static_cast<std::int32_t>(screen.rows.size());
        if (wants_screen_)
            channel_.share_screen(machine_.bgi);
        channel_.set_parcel(machine_.bgi.parcel);
        channel_.empty();
        output_.flush();
        is_asked_ = false;
        ::send(socket_.near.number(), "", 1, MSG_NOSIGNAL | MSG_DONTWAIT);
    }

    void finish() {
        const bool had_ended = child_.status().has_value();
        // It gets a moment to note where it is.
        child_.signal(SIGTERM);
        for (int tries = 0; tries < 1000 && !child_.status(); ++tries)
            ::poll(nullptr, 0, 1);
        child_.signal(SIGKILL);
        const int status = child_.wait();
        interrupt_.reset();
        for (int turn = 0; turn < 256 && printed_.near.is_ready(); ++turn)
            machine_.pass_on(printed_.near.read());

        if (had_ended && !is_stopped_ && WIFSIGNALED(status))
            end(WTERMSIG(status) == SIGINT ? Ending::interrupted : Ending::crashed,
                WTERMSIG(status) == SIGINT
                    ? "was interrupted"
                    : "crashed: " + cause_of_crash(WTERMSIG(status), channel_->stack_overflowed != 0));
        if (had_ended && WIFEXITED(status))
            run_.exit_status = WEXITSTATUS(status);
        // Half a frame is no picture.
        if (is_stopped_)
            run_.recording.cut_at(position());
        is_done_ = true;
        wait_ = Wait::none;
        machine_.finish(is_endless_);
        find_lines();
        if (is_live())
            when_done_();
    }

    void find_lines() {
        // After the handler and the way back from it comes the instruction that was running. The others are
        // return addresses, which lie just past their calls.
        for (int i = 2; i < lab_most_frames; ++i)
            if (const std::uint64_t address = channel_->frames[i]; address != 0 && address <= UINT32_MAX)
                trouble_addresses_.push_back(static_cast<std::uint32_t>(address) - (i > 2 ? 1 : 0));
        std::set<std::uint32_t> addresses(trouble_addresses_.begin(), trouble_addresses_.end());
        for (const Recording::Call& call : run_.recording.calls)
            addresses.insert(call.line);
        std::map<std::uint32_t, SourcePlace> places = program_.places_of(addresses);
        for (Recording::Call& call : run_.recording.calls) {
            const SourcePlace place = places[call.line];
            call.file = place.file;
            call.line = place.line;
        }
        for (const std::uint32_t address : trouble_addresses_)
            if (run_.trouble_place.line == 0 && run_.ending != Ending::finished)
                run_.trouble_place = places[address];
    }

    LabRun& run_;
    std::ostream& output_;
    double most_seconds_;
    std::function<void()> when_done_;
    ProgramSource source_;
    BuiltProgram program_;
    Machine machine_;
    SharedChannel channel_;
    Connection socket_ = Connection::make();
    Connection printed_ = Connection::make();
    std::optional<LentInterrupt> interrupt_{std::in_place};
    Child child_;

    bool is_asked_ = false; ///< the program waits for an answer
    int reply_ = 0;
    bool wants_screen_ = false;
    LabClick handled_; ///< the event whose handler it is to run
    Wait wait_ = Wait::none;

    double wakes_at_ = 0;
    double counted_to_ = seconds_now();
    double seconds_spent_ = 0;
    double seconds_busy_ = 0; ///< since its last pause
    std::uint64_t pauses_counted_ = 0;

    bool is_endless_ = false;
    bool is_stopped_ = false;
    bool is_done_ = false;
    std::vector<std::uint32_t> trouble_addresses_; ///< innermost first
};

} // namespace

LabRun run_lab_program(const LabSetup& setup, std::ostream& output) {
    LabRun run;
    for (RunningProgram program(setup, run, output, {}); program.advance(0.05);) {
    }
    return run;
}

std::unique_ptr<LiveProgram> start_lab_program(const LabSetup& setup, LabRun& run, std::ostream& output,
                                               std::function<void()> when_done) {
    return std::make_unique<RunningProgram>(setup, run, output, std::move(when_done));
}

} // namespace rasterscope
