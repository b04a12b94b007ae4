#pragma once

#include "clip/region.hpp"
#include "problem/question.hpp"

namespace rasterscope {

// What an answer may state about a problem, as tables. The checker knows no algorithm: it matches what was
// written to these, by value. They refer to their trace, and make each value when it is asked for.

/// A way of working or of writing that was not asked for.
struct Convention {
    std::string name; ///< its key in JSON
    std::string value;
    std::string words;

    bool operator==(const Convention&) const = default;
};

/// Why a fact is so.
struct Reason {
    std::string rule{};
    std::string arithmetic{};
    std::optional<std::size_t> step{}; ///< of the trace, from 0
};

/// The parts of a row that an answer has to state, as bits.
enum Stated : std::uint8_t { states_nothing = 0, states_x = 1, states_y = 2, states_row = 3 };

struct FactColumn {
    enum class Kind : std::uint8_t { plain, points, code };

    std::string name;
    /// What else people call it, with bars between, in lower case and without spaces. These are only hints.
    std::string called;
    /// Its numbers in a row, with a point's x before its y. Text is read as an answer is.
    std::function<Row(std::size_t row)> at;
    Kind kind = Kind::plain;
    Stated states = states_nothing;
    std::size_t unordered = 0;         ///< if it is a list in any order, how many numbers make an item
    bool is_decision = false;          ///< books print it a row early or late
    bool is_derived = false;           ///< it only restates another column, as a mirror image does
    bool is_image = false;             ///< one of several such columns, which may run either way
    std::optional<std::size_t> part{}; ///< its place in the state of the table's recurrence
    std::optional<Convention> convention{};
    std::function<Row(std::size_t row)> or_else{}; ///< a second value that is right
    std::function<Reason(std::size_t row)> why{};  ///< if the table's does not serve
};

/// How each row of a table follows from the one before. By this a slip is followed down an answer.
struct Recurrence {
    using State = std::vector<Rational>;

    std::function<State(std::size_t row)> at;
    /// One part of the state at `row`. The parts of `now` before that one are known.
    std::function<Rational(std::size_t row, const State& before, const State& now, std::size_t part)> next;
};

struct FactTable {
    enum class Order : std::uint8_t {
        fixed,
        either_way,
        ring, ///< from any row, and round to it
        any
    };
    /// What it does for an answer to state all the rows that are needed.
    enum class Role : std::uint8_t {
        given,   ///< nothing, and stating them is no work
        aside,   ///< nothing
        opening, ///< it answers a question that asks no more, if the answer goes no further
        working, ///< it is an answer, if it is set out as a table
        answer,  ///< it is an answer
        piece,   ///< it is one with all the other pieces. Their points may be stated anywhere
    };

    Role role = Role::aside;
    Order order = Order::fixed;
    std::size_t size = 0;
    std::vector<FactColumn> columns{};
    std::string called{}; ///< as a column is, for a table that is written as one list
    std::function<bool(std::size_t row)> is_spare{};     ///< an answer need not have this row
    std::function<std::string(std::size_t row)> label{}; ///< the words and subscripts that pick this row
    std::function<Reason(std::size_t row)> why{};
    std::function<std::optional<Vec2>(std::size_t row)> place{}; ///< in the picture
    std::optional<Recurrence> recurrence{};
    bool walks = false; ///< a row a pixel, of which the first is given

    /// Null if there is none of that name.
    FactColumn* column(std::string_view name);
    FactColumn& add(FactColumn column) { return columns.emplace_back(std::move(column)); }
    /// Gives a column more names, if the table has it.
    void call(std::string_view name, std::string_view names);
    bool is_result() const { return role == Role::answer || role == Role::piece; }
    bool needs(std::size_t row) const { return !is_spare || !is_spare(row); }
};

/// What a clipper says of the whole.
struct Ruling {
    Verdict verdict;
    bool is_enough = true;           ///< to say so answers the question
    std::optional<bool> is_inside{}; ///< of a point, whichever side is kept
    bool is_of_face = false;         ///< which is visible if it is accepted, and else hidden
};

struct Facts {
    /// The first has one row, and a column for each given and constant.
    std::deque<FactTable> tables{{.role = FactTable::Role::given, .size = 1}};
    std::optional<Ruling> ruling{};
    /// If the lit pixels may be listed in any order, the parts of the plane of which one is enough.
    std::vector<Rect> listed_parts{};
    Point center{};            ///< of a circle or an ellipse, whose table counts from there
    double tolerance = 0;      ///< halving finds a cut only this nearly
    std::string sole_answer{}; ///< the name of the fact that an answer of one bare number states
    /// A right answer has no reason to name a point that is not in these tables.
    bool has_every_point = false;
    std::size_t images = 0; ///< how many points a transform moves. A' is then never one of the given ones

    FactColumn& add_constant(std::string name, std::string called, const Row& value,
                             const std::string& arithmetic = {});
    FactColumn& add_point(std::string name, std::string called, const ExactPoint& point);
};

/// `trace` is the question's. The family must be one that can be checked.
Facts facts_of(const Question& question, const Trace& trace);

/// The step whose sentence says why `step` lights its pixel. Where a decision value picks the next pixel,
/// that is the step before, and the first pixel has none.
std::optional<std::size_t> step_with_reason(const Trace& trace, std::size_t step);

/// Empty for words and for nothing.
std::optional<Rational> number_in(const Value& value);

} // namespace rasterscope
