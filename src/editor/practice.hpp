#pragma once

#include "editor/stepper.hpp"
#include "problem/practice/asks.hpp"

namespace rasterscope {

/// A student says what each step decides, before it is shown. A wrong try gets a hint, and the next the
/// answer.
class Practice {
public:
    static bool suits(const Run& run);

    /// Goes back to the first step.
    void start(Stepper& stepper);
    /// Takes up wherever the stepper has been moved to.
    void follow(Stepper& stepper);

    /// Null when all has been asked.
    const Ask* ask() const { return asked_ < asks_.size() ? &asks_[asked_] : nullptr; }
    /// A choice, or numbers as they are typed.
    void answer(Stepper& stepper, std::string_view text);
    /// A click. Of a step that lights several pixels, any one will do.
    void point_at(Stepper& stepper, Point pixel);
    /// Gives the answer, and goes on.
    void give_up(Stepper& stepper);

    /// The question, after a word on the last try.
    std::string prompt() const;
    const Marks& marks() const { return marks_; }

private:
    void find_asks(Stepper& stepper);
    void judge(Stepper& stepper, bool is_right, const std::string& given, std::optional<Point> pixel);
    void move_on(Stepper& stepper);

    std::weak_ptr<const Trace> trace_;
    std::size_t position_ = 0; ///< of the stepper, and so the step that is asked about
    Asks asks_;
    std::size_t asked_ = 0;
    int misses_ = 0;
    std::string remark_;
    Marks marks_;
    Coord right_at_once_ = 0;
    Coord total_ = 0;
};

} // namespace rasterscope
