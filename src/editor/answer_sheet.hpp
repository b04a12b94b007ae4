#pragma once

#include "check/finding.hpp"
#include "editor/stepper.hpp"

namespace rasterscope {

/// An answer that is typed in the window, and what is found in it.
class AnswerSheet {
public:
    /// Checks the text again if it or the run has changed. Each problem has a text of its own.
    void follow(const Editor& editor, const Run& run);

    /// Says what comes next in an unfinished answer, until it is typed in again.
    void reveal(const Run& run);
    /// The picture goes no further than the answer does, or it would give the rest away. Empty for all of it.
    std::optional<std::size_t> steps_to_show(const Trace& trace) const;

    std::string text;
    std::optional<Finding> finding; ///< empty if there is no text, or it cannot be read
    std::vector<std::string> sentences;
    Marks marks;
    bool is_revealed = false;

private:
    using Owner = std::tuple<std::uint64_t, std::uint64_t, std::optional<std::size_t>, Subject>;

    struct Checked {
        std::optional<Finding> finding{};
        std::string remark{};
    };

    static Checked check(const Question& question, const std::shared_ptr<const Trace>& trace,
                         std::string_view typed);
    static Checked check_as_typed(const Question& question, const std::shared_ptr<const Trace>& trace,
                                  std::string_view typed, bool is_keystroke);
    void describe(const Run& run, const Finding& shown);

    std::optional<Owner> owner_;
    std::map<Owner, std::string> others_;
    Job<std::uint64_t, Checked> job_{"Checking"};
    std::uint64_t edition_ = 0; ///< of the text and the trace
    bool is_keystroke_ = false; ///< that one came of typing
    std::shared_ptr<const std::string> checked_text_;
    std::weak_ptr<const Trace> checked_trace_;
};

} // namespace rasterscope
