#pragma once

#include "problem/reader/phrases.hpp"

namespace rasterscope {

constexpr std::string_view figure_words = "triangle|polygon|square|rectangle|quadrilateral|vertices|figure|"
                                          "object|shape|coordinates|cube|pyramid|tetrahedron|diamond";
/// What comes before "view".
constexpr std::string_view view_words = "front|top|side";

/// Something that a transform may be given.
struct Argument {
    enum class Kind : std::uint8_t {
        number,
        axis,  ///< its numbers are the axis, from 0, and +1 or −1
        plane, ///< "the xy plane"
        equation,
        figure,    ///< a point that is transformed
        anchor,    ///< a point that it is done about
        amount,    ///< a point that it is done by
        direction, ///< of an axis, or of a mirror's normal
        target,    ///< where a point is moved to
    };

    Kind kind;
    Stretch tokens;
    Numbers numbers{}; ///< none for a point of the figure's own, which moves with it
    std::string text{};
    std::vector<Numbers> members{}; ///< such a point is the mean of these, or with none, of the whole figure
    bool is_anchored = false;       ///< an equation or a number that follows "about", "the eye" or the like
};

inline bool is_point(const Argument& argument) {
    return argument.kind >= Argument::Kind::figure;
}

/// All that a question about transforms gives but the verbs, with every point as a figure's for now.
std::vector<Argument> arguments_in(Tokens tokens);

} // namespace rasterscope
