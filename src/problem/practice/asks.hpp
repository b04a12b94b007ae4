#pragma once

#include "problem/question.hpp"

namespace rasterscope {

/// One thing that a step decides, put as a question.
struct Ask {
    enum class Kind : std::uint8_t {
        pixel, ///< any that the step writes
        numbers,
        choice
    };

    Kind kind = Kind::numbers;
    std::string question{};
    std::string answer{};
    std::string hint{};   ///< it never has the answer in it
    std::string reason{}; ///< and this does
    std::vector<std::string> choices{};
};
using Asks = std::vector<Ask>;

/// In the order in which they are worked out. A step may decide nothing.
Asks asks_at(const Question& question, const Trace& trace, std::size_t step);

// Each family's own. Any other is asked for its pixel, or else for the end of its row.

Asks walk_asks(const Question& question, const Trace& trace, std::size_t step);
Asks line_clip_asks(const Question& question, const Trace& trace, std::size_t step);
Asks polygon_clip_asks(const Question& question, const Trace& trace, std::size_t step);
/// Those that the algorithm's recipe lists.
Asks cell_asks(const Question& question, const Trace& trace, std::size_t step);

} // namespace rasterscope
