#pragma once

#include "framebuffer/color.hpp"
#include "framebuffer/frame_buffer.hpp"
#include "framebuffer/pattern.hpp"
#include "input/names.hpp"
#include "trace/mark.hpp"
#include "trace/value.hpp"

#include <deque>
#include <functional>
#include <memory>
#include <optional>

namespace rasterscope {

/// One write to the frame buffer: a pixel, a span or a block.
struct Write {
    Rect area{};
    std::optional<Color> color{}; ///< the shape's own, if empty
    std::uint8_t opacity = 255;   ///< less blends one pixel
};

/// A data structure as it stands at one step: an edge table, a stack.
struct SideTable {
    static constexpr std::size_t most_rows = 200;

    std::string title{};
    Names columns{};
    std::vector<Row> rows{};
    std::optional<std::size_t> current{}; ///< the row to light

    /// Where to start a long list so that `row` is among the rows that are shown.
    static std::size_t first_row_round(std::size_t row) { return row < most_rows ? 0 : row - most_rows / 2; }
};

/// A small picture of its own, beside the table.
struct Sketch {
    struct Pixel {
        Point at;
        bool kept;
    };

    std::string title{};
    Box view{};
    Marks marks{};
    std::vector<Pixel> pixels{};
    bool current = false;
    std::optional<YAxis> y_axis{}; ///< the scene's, if empty
};

/// Why a step did what it did.
struct Explanation {
    std::string sentence{};
    std::vector<int> lines{}; ///< the lines of pseudocode that ran, counted from 1
    Marks marks{};
    std::vector<SideTable> tables{};
    Names pseudocode{}; ///< if it differs from the trace's
    std::vector<Sketch> sketches{};
    /// Its arithmetic, for a worked solution. Formulas stand between backquotes.
    std::vector<std::string> working{};
    /// If the step moves something: its marks on the way there, as `part` runs from 0 to 1.
    std::function<Marks(double part)> motion{};
};

/// A named outcome other than pixels. The name is its key in JSON.
struct Result {
    std::string_view name;
    std::variant<Value, Row, std::vector<ExactSegment>, std::vector<Ring>, std::vector<Row>> value;
};

/// One run of one algorithm, as data. Tables, stepping and exports read this and know no algorithm.
///
/// A step is stored as the few numbers that its algorithm reported. Its row and its explanation are made
/// from them on demand, so only the steps that are shown cost any text.
struct Trace {
    Names columns{};
    Names pseudocode{};
    std::function<Row(std::size_t step, const Show&)> row{};
    std::function<Explanation(std::size_t step, const Show&)> explain{};

    std::deque<Write> writes{};
    std::vector<std::uint32_t> writes_after{}; ///< for each step, how many writes are done when it ends

    bool complements = false; ///< the writes flip bits of a plane, and what ends as 1 is lit
    Pattern pattern{};
    Coord tests = 0;                               ///< pixels read only to decide something
    std::shared_ptr<const FrameBuffer> backdrop{}; ///< what a seed fill found in the buffer

    /// What is worked out before the first step, such as "dx = 7, dy = 4".
    std::function<std::string(const Show&)> setup{};
    Marks ideal{};
    Marks outcome{};                ///< what to point out once it has all run
    std::vector<Sketch> sketches{}; ///< likewise
    Rect reach{};                   ///< what a figure must show besides those marks and the writes
    std::vector<Result> results{};
    bool draws = true;                       ///< false for clippers and tests, which light no pixels
    Notation notation = Notation::fractions; ///< decimals when the input had any
    /// What a worked solution sets out before the first step, if that is more than `setup`.
    std::vector<std::string> formulas{};
    /// These go with the table as a whole, as a chain's matrices do. One with no columns is a matrix.
    std::vector<SideTable> tables{};

    void report(std::string_view name, const Value& value);
    std::size_t size() const { return writes_after.size(); }
    std::size_t writes_before(std::size_t step) const { return step == 0 ? 0 : writes_after[step - 1]; }
};

/// Throws if a trace of `size` steps never has `position` of them done.
void check_position(std::size_t position, std::size_t size);

/// The least block that holds every write.
Rect written_bounds(const Trace& trace);

/// Throws if the trace lights more pixels than can be listed.
void check_listable(const Trace& trace);

/// Calls `visit` for each pixel that the trace leaves lit, once, in the order first lit.
void for_each_lit_pixel(const Trace& trace, const std::function<void(Point)>& visit);

/// Null if the trace has no result of that name and kind.
template <class Kind>
const Kind* result_named(const Trace& trace, std::string_view name) {
    for (const Result& result : trace.results)
        if (result.name == name)
            return std::get_if<Kind>(&result.value);
    return nullptr;
}

/// A result as a person reads it.
std::string describe(const Result& result, const Show& show);

} // namespace rasterscope
