#include "editor/practice.hpp"

#include "check/reading/answer.hpp"
#include "input/limits.hpp"

namespace rasterscope {
namespace {

bool writes(const Trace& trace, std::size_t step, Point pixel) {
    const auto first = trace.writes.begin();
    return std::any_of(first + static_cast<std::ptrdiff_t>(trace.writes_before(step)),
                       first + trace.writes_after[step],
                       [&](const Write& write) { return write.area.contains(pixel); });
}

} // namespace

bool Practice::suits(const Run& run) {
    return run.size() > 0;
}

void Practice::start(Stepper& stepper) {
    *this = {};
    stepper.go_to(0);
    follow(stepper);
}

void Practice::follow(Stepper& stepper) {
    if (stepper.trace() == nullptr ||
        (trace_.lock() == stepper.runs().front().shared_trace() && stepper.position() == position_))
        return;
    trace_ = stepper.runs().front().shared_trace();
    position_ = stepper.position().value_or(0);
    remark_.clear();
    marks_.clear();
    find_asks(stepper);
}

void Practice::find_asks(Stepper& stepper) {
    const Run& run = stepper.runs().front();
    asks_.clear();
    asked_ = 0;
    misses_ = 0;
    while (position_ < run.size() && (asks_ = asks_at(*run.question, *run.trace(), position_)).empty())
        ++position_;
    if (stepper.position() != position_)
        stepper.go_to(position_);
}

void Practice::move_on(Stepper& stepper) {
    ++total_;
    misses_ = 0;
    if (++asked_ < asks_.size())
        return;
    ++position_;
    find_asks(stepper);
}

void Practice::judge(Stepper& stepper, bool is_right, const std::string& given, std::optional<Point> pixel) {
    if (is_right || (misses_ == 0 && pixel))
        marks_.clear();
    if (pixel)
        marks_.push_back(cell_mark(*pixel, is_right ? Role::chosen : Role::passed));
    if (!is_right) {
        remark_ = fmt::format("Not {}. {}", given, ++misses_ == 1 ? "Hint: " + ask()->hint : ask()->reason);
        return;
    }
    remark_ = fmt::format("Yes, {}.", ask()->kind == Ask::Kind::pixel ? given : ask()->answer);
    right_at_once_ += misses_ == 0 ? 1 : 0;
    move_on(stepper);
}

void Practice::answer(Stepper& stepper, std::string_view text) {
    if (ask() == nullptr)
        return;
    if (ask()->kind == Ask::Kind::choice)
        return judge(stepper, text == ask()->answer, std::string(text), std::nullopt);
    const Amounts given = amounts_in(text.substr(0, limits::question_characters));
    const std::optional<Point> pixel = pixel_of(given);
    if (given.empty() || (ask()->kind == Ask::Kind::pixel && !pixel)) {
        remark_ = ask()->answer.starts_with('(') ? "Type a point, such as (4, 9)." : "Type a number.";
        return;
    }
    if (ask()->kind == Ask::Kind::pixel)
        return judge(stepper, writes(*stepper.trace(), position_, *pixel), Show()(*pixel), pixel);
    const Amounts expected = amounts_in(ask()->answer);
    const bool is_decimal_comma = expected.size() == 1 && given.size() == 2;
    std::string typed(trimmed(text.substr(0, 40)));
    std::replace_if(
        typed.begin(), typed.end(), [&](char c) { return is_decimal_comma && c == ','; }, '.');
    judge(stepper, stand_for(is_decimal_comma ? amounts_in(typed) : given, expected),
          text.size() > 40 ? in_quotes(text) : typed, pixel);
}

void Practice::point_at(Stepper& stepper, Point pixel) {
    if (ask() != nullptr && ask()->kind != Ask::Kind::choice && ask()->answer.starts_with('('))
        answer(stepper, Show()(pixel));
}

void Practice::give_up(Stepper& stepper) {
    if (ask() == nullptr)
        return;
    remark_ = ask()->reason;
    marks_.clear();
    move_on(stepper);
}

std::string Practice::prompt() const {
    const std::string next =
        ask() != nullptr ? ask()->question
        : total_ == 0
            ? "That is all."
            : fmt::format("That is all. You had {} of {} right at the first try.", right_at_once_, total_);
    return remark_.empty() ? next : remark_ + "  " + next;
}

} // namespace rasterscope
