#pragma once

#include "catalog/algorithm.hpp"

namespace rasterscope {

/// Words or phrases with bars between them: "lower left|bottom left". Case, spaces and hyphens do not count,
/// and a long word may be misspelt.
using Phrases = std::string_view;

/// A name for some of a given's numbers, such as xmin.
struct GivenPart {
    std::string phrases;
    int place;               ///< of its first number
    int width = 1;           ///< how many numbers it names
    double factor = 1;       ///< a diameter is halved
    std::string_view note{}; ///< is said whenever the part is used
    int stride = 1;          ///< from the place of its first number to that of its second
    bool is_either = false;  ///< a bare x or y: whichever of two sides or ends is still free
};

/// Where a rectangle's other parts are placed, after its four sides.
struct RectanglePlace {
    static constexpr int size = 4;
    static constexpr int centre = 6;
    static constexpr int side = 8; ///< of a square
};

/// How a question speaks of a given.
struct Wording {
    Phrases nouns{}; ///< "radius": its value follows, and a question that says so must give one
    Phrases hints{}; ///< "at": the same, where no noun says otherwise
    Phrases verbs{}; ///< "rotate": its value follows at once, or after "by"
    Phrases units{}; ///< "degrees": follows its value
    std::vector<GivenPart> parts{};
    Phrases negations{}; ///< "clockwise": changes its sign
    Phrases wholes{};    ///< "triangle": a figure that has one of these for each side
    /// For a text: the words that stand for a value.
    std::vector<std::pair<Phrases, std::string_view>> values{};
};

/// Whether the question has one of these phrases.
using Says = std::function<bool(Phrases)>;

/// The range of a slider for one number.
struct Knob {
    double least;
    double most;
    double steps_per_unit = 1;
    std::string_view unset{}; ///< what it is called if the given is left out, which is a step past the most
};

/// One of the things that a family's problems state.
struct Given {
    enum class Kind : std::uint8_t { points, numbers, rectangle, text };
    enum class Need : std::uint8_t { required, optional };

    std::string_view name;     ///< its flag, unless it is the operand
    std::string_view title;    ///< "the radius"
    std::string_view form;     ///< "RX,RY"
    std::string_view detail{}; ///< for the help, after the title
    Kind kind = Kind::numbers;
    /// The least and the most points or numbers. Where numbers run from one to several, one stands for all.
    Interval count{1, 1};
    int dimensions = 2;                 ///< of its points. Those of one dimension are a list of numbers
    std::string_view first_name = "P1"; ///< of its points, in a worked solution
    Need need = Need::required;
    std::string_view usual{};      ///< its default, as it would be typed
    std::string_view instead_of{}; ///< another given, whose place it can take
    std::string_view only_for{};   ///< the ids of the algorithms that take it, if not all do
    /// Only words give it, as a roundabout way to state others. The description's `interpret` takes it away.
    bool is_roundabout = false;
    bool is_plural = false;            ///< its title is
    bool takes_standard_input = false; ///< it names a file, which may be "-"
    bool may_name_file = false;        ///< a picture or a font
    bool takes_fractions = false;      ///< such as 1/3, which no decimal holds
    bool is_flag = false;              ///< though it is the family's first given, which is else the operand
    bool is_of_figures = false;        ///< its points are those of several figures
    bool is_sequence = false;          ///< its points run from a start to an end, wherever those are written
    /// Throws for a value that it cannot have, and puts any other in its one form.
    void (*check)(GivenValue&) = nullptr;
    Wording wording{};

    // For the window.
    std::optional<Knob> knob{};
    Names choices{};          ///< of a text
    std::string_view tails{}; ///< if its points are vectors, the given whose points they start at
    bool is_chain = false;    ///< a text of steps with semicolons between, which can change places

    bool is_for(const Algorithm& algorithm) const {
        return only_for.empty() || only_for.find(algorithm.id) != std::string_view::npos;
    }
    /// What one of its numbers is called.
    std::string_view name_at(int place) const;
    /// The most numbers that it holds.
    Coord capacity() const {
        return kind == Kind::rectangle ? 4 : count.last * (kind == Kind::points ? dimensions : 1);
    }
};

GivenValue value_of(std::span<const Vec2> points);
GivenValue value_of(Vec2 point);
GivenValue value_of(const Box& box);
/// The reverse.
std::vector<Vec2> points_of(const Numbers& numbers);

/// Points of so many numbers each, which may be any fractions. A point ends at a bracket, at a semicolon, or
/// at a space that has no comma beside it.
Numbers parse_tuples(std::string_view text, int dimensions);

/// Reads a value in its one spelling: `2,3 6,15`, `8,6`, or any text.
GivenValue parse_value(const Given& given, std::string_view text);
std::string value_text(const Given& given, const GivenValue& value);

/// Checks a value's count and its range, and puts it in its one form.
void settle(const Given& given, GivenValue& value);

} // namespace rasterscope
