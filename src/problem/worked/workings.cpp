#include "problem/worked/workings.hpp"

namespace rasterscope {

Value Cells::operator[](std::string_view column) const {
    const auto found = std::find(columns_.begin(), columns_.end(), column);
    return found == columns_.end() ? Value() : row_[found - columns_.begin()];
}

Rational Cells::number(std::string_view column) const {
    const Value value = (*this)[column];
    if (const auto* whole = std::get_if<Coord>(&value))
        return *whole;
    const auto* real = std::get_if<double>(&value);
    return real != nullptr ? Rational::from_decimal(*real) : std::get<Rational>(value);
}

void say_step(const Trace& trace, std::size_t step, WorkedSolution& working) {
    working.steps.say_plainly(
        fmt::format("Step {}: {}", step + 1, trace.explain(step, working.show).sentence));
}

} // namespace rasterscope
