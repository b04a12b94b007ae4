#include "trace/matrix_rows.hpp"
#include "trace/recorder.hpp"
#include "trace/terms.hpp"
#include "transform/stages.hpp"

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

namespace rasterscope {
namespace {

using Space = Passage::Space;

struct Step {
    std::size_t stage;
    std::size_t point;
};

/// A row of a matrix times a column, without the terms that are 0.
std::string row_times(const Row& row, const Row& column, const Show& show) {
    std::vector<std::string> terms;
    for (std::size_t i = 0; i < row.size(); ++i)
        if (std::get<double>(row[i]) != 0)
            terms.push_back(i + 1 == row.size() && column[i] == Value(1.0)
                                ? term(row[i], show)
                                : term(row[i], show) + "·" + term(column[i], show));
    return terms.empty() ? "0" : join(terms, " + ");
}

/// The factors, the points and the picture, as they are written.
struct Sheet {
    Passage passage;
    std::vector<ChainStage> stages;

    bool is_flat() const { return passage.space == Space::plane; }
    bool has_perspective() const {
        return passage.space == Space::solid &&
               std::any_of(stages.begin(), stages.end(),
                           [](const ChainStage& stage) { return stage.factor.matrix[2][3] != 0; });
    }

    /// As it acts on a column.
    std::vector<Row> rows_for_columns(const Matrix4& m) const {
        const auto without_z = [&](int column) { return Vec3(m[column].x, m[column].y, m[column].w); };
        return is_flat() ? rows_of(Matrix(without_z(0), without_z(1), without_z(3))) : rows_of(m);
    }
    std::vector<Row> rows(const Matrix4& matrix) const {
        return rows_for_columns(passage.by_rows ? glm::transpose(matrix) : matrix);
    }

    /// With its w, if that is not 1 or is `wanted`.
    Row coordinates(const Vec4& p, bool is_w_wanted = false) const {
        Row all{tidied(p.x), tidied(p.y)};
        if (!is_flat())
            all.emplace_back(tidied(p.z));
        if (is_w_wanted || tidied(p.w) != 1)
            all.emplace_back(tidied(p.w));
        return all;
    }

    /// "F3·F2·F1", or the other way round for rows.
    std::string product_name(std::size_t stage) const {
        const std::string last = fmt::format("F{}", stage);
        const std::string rest = stage == 2 ? "F1" : fmt::format("M{}", stage - 1);
        return stage == 1 ? last : passage.by_rows ? rest + "·" + last : last + "·" + rest;
    }

    std::string title_of(const ChainStage& stage) const {
        const ChainStep& step = passage.chain[stage.step];
        if (step.factors.size() == 1 && !step.text.empty())
            return step.text;
        const double degrees = stage.factor.degrees;
        return stage.factor.name + (degrees == 0 ? "" : fmt::format(", by {}°", Show()(tidied(degrees))));
    }
};

struct Teacher {
    std::shared_ptr<const Sheet> sheet;
    const Passage& passage = sheet->passage;
    const std::vector<ChainStage>& stages = sheet->stages;
    bool has_w = sheet->has_perspective();
    Box reach = reach_of(passage, stages);

    Names columns() const {
        if (passage.space == Space::plane)
            return {"stage", "point", "x", "y", "new_x", "new_y"};
        if (passage.space == Space::homogeneous)
            return {"stage", "point", "x", "y", "z", "w"};
        Names all{"stage", "point", "x", "y", "z", "new_x", "new_y", "new_z"};
        if (has_w)
            all.insert(all.begin() + 5, "w");
        return all;
    }

    Names pseudocode() const {
        return {"M = identity", "for each factor F, in order",
                passage.by_rows ? "  M = M · F" : "  M = F · M",
                passage.by_rows ? "  for each point: p = p · F" : "  for each point: p = F · p",
                passage.space == Space::homogeneous ? "draw each edge at (x/w, y/w)"
                                                    : "draw the shape from the new points"};
    }

    std::string setup(const Show& /*show*/) const {
        const bool is_chain = !passage.chain.front().text.empty();
        return fmt::format("a point is the {} (x, y, {}1); in order: {}", passage.by_rows ? "row" : "column",
                           sheet->is_flat() ? "" : "z, ",
                           is_chain ? chain_text(passage.chain)
                                    : join(std::span(stages).subspan(1), ", ",
                                           [](const ChainStage& stage) { return stage.factor.name; }));
    }

    const Vec4& before(const Step& step) const { return stages[step.stage - 1].points[step.point]; }
    const Vec4& after(const Step& step) const { return stages[step.stage].points[step.point]; }
    Vec4 undivided(const Step& step) const { return stages[step.stage].factor.matrix * before(step); }

    Row row(const Step& step, const Show& /*show*/) const {
        Row cells{stages[step.stage].factor.name, fmt::format("P{}", step.point + 1)};
        if (passage.space != Space::homogeneous)
            append(cells, sheet->coordinates(before(step)));
        if (has_w)
            cells.emplace_back(tidied(undivided(step).w));
        append(cells, sheet->coordinates(after(step), passage.space == Space::homogeneous));
        return cells;
    }

    std::string arithmetic(const Step& step, const Show& show) const {
        const std::vector<Row> factor = sheet->rows_for_columns(stages[step.stage].factor.matrix);
        const bool divides = has_w && tidied(undivided(step).w) != 1;
        const Row image = divides ? sheet->coordinates(undivided(step))
                                  : sheet->coordinates(after(step), passage.space == Space::homogeneous);
        std::vector<std::string> sums;
        for (std::size_t axis = 0; axis < image.size(); ++axis)
            sums.push_back(fmt::format("`{}' = {} = {}`", "xyzw"[axis],
                                       row_times(factor[axis], sheet->coordinates(before(step), true), show),
                                       show(image[axis])));
        return fmt::format("`F_{{{}}}` on `P_{{{}}}`: {}{}", step.stage, step.point + 1, join(sums, ", "),
                           divides ? fmt::format(". Divided by `w'`, it is `{}`",
                                                 in_brackets(sheet->coordinates(after(step)), show))
                                   : "");
    }

    std::string sentence(const Step& step, const Show& show) const {
        const ChainStage& stage = stages[step.stage];
        const ChainStep& whole = passage.chain[stage.step];
        const std::optional<Vec2>& dot = stage.seen.dots[step.point];
        const bool is_part = whole.factors.size() > 1 && !whole.text.empty();
        const std::string_view ending =
            has_w && undivided(step).w < 0 ? ", though it is behind the eye." : ".";
        return fmt::format("{} factor \"{}\" takes P{} from {} to {}{}",
                           is_part ? fmt::format("In \"{}\", the", whole.text) : "The",
                           whole.text.empty() ? stage.factor.name : sheet->title_of(stage), step.point + 1,
                           in_brackets(sheet->coordinates(before(step)), show),
                           in_brackets(sheet->coordinates(after(step)), show),
                           passage.space != Space::homogeneous || step.stage + 1 < stages.size()
                               ? std::string(ending)
                           : dot ? fmt::format(", which is {} in the picture.", show(*dot))
                                 : ", which is too near the eye to show.");
    }

    /// The figure on its way through a factor.
    std::function<Marks(double)> motion(std::size_t stage, const Marks& still) const {
        return [all = sheet, stage, still](double part) {
            const Matrix4 matrix = all->stages[stage].factor.partly(part);
            std::vector<Vec4> points = all->stages[stage - 1].points;
            for (Vec4& point : points)
                point = matrix * point;
            const Seen seen = all->passage.see(points, stage);
            Marks marks = still;
            append(marks, seen.marks(Role::current));
            if (seen.dots.front())
                marks.push_back(dot_mark(*seen.dots.front(), Role::current, "P1"));
            return marks;
        };
    }

    Explanation explain(const Step& step, const Show& show) const {
        const Seen& earlier = stages[step.stage - 1].seen;
        const ChainStage& stage = stages[step.stage];
        const std::optional<Vec2>& dot = stage.seen.dots[step.point];
        const bool last = step.stage + 1 == stages.size();
        Explanation why{sentence(step, show), step.point == 0 ? std::vector{3, 4} : std::vector{4},
                        earlier.marks(Role::passed)};
        if (last && step.point + 1 == stage.points.size())
            why.lines.push_back(5);
        append(why.marks, anchor_marks(passage, passage.chain[stage.step], reach));
        if (step.point == 0 && earlier.dots != stage.seen.dots)
            why.motion = motion(step.stage, why.marks);
        append(why.marks, stage.seen.marks(last ? Role::chosen : Role::current));
        if (dot && earlier.dots[step.point])
            why.marks.push_back(stroke_mark(*earlier.dots[step.point], *dot, Role::guide));
        if (dot)
            why.marks.push_back(dot_mark(*dot, Role::current, fmt::format("P{}", step.point + 1)));
        why.tables = {matrix_table(fmt::format("F: {}", stage.factor.name), sheet->rows(stage.factor.matrix)),
                      matrix_table("M, so far", sheet->rows(stage.product))};
        for (SideTable& table : why.tables)
            if (passage.by_rows)
                table.columns = sheet->is_flat() ? Names{"x'", "y'", "1"} : Names{"x'", "y'", "z'", "w'"};
        why.working = {arithmetic(step, show)};
        return why;
    }
};

void set_out_factors(const Sheet& sheet, Trace& trace) {
    const bool by_rows = sheet.passage.by_rows;
    trace.formulas = {
        fmt::format("A point is the {} `(x, y, {}1)`, and each factor multiplies it from the {}.",
                    by_rows ? "row" : "column", sheet.is_flat() ? "" : "z, ", by_rows ? "right" : "left")};
    for (std::size_t i = 1; i < sheet.stages.size(); ++i) {
        const ChainStage& stage = sheet.stages[i];
        if (const double degrees = stage.factor.degrees; degrees != 0)
            trace.formulas.push_back(fmt::format("`cos {0}° = {1}` and `sin {0}° = {2}`",
                                                 term(tidied(degrees)),
                                                 Show()(tidied(std::cos(glm::radians(degrees)))),
                                                 Show()(tidied(std::sin(glm::radians(degrees))))));
        trace.tables.push_back(
            {fmt::format("F{}: {}", i, sheet.title_of(stage)), {}, sheet.rows(stage.factor.matrix)});
        if (i > 1)
            trace.tables.push_back(
                {fmt::format("M{} = {}", i, sheet.product_name(i)), {}, sheet.rows(stage.product)});
    }
}

} // namespace

Trace trace_stages(const Passage& passage, std::vector<ChainStage> stages) {
    const auto sheet = std::make_shared<const Sheet>(Sheet{passage, std::move(stages)});
    const ChainStage& last = sheet->stages.back();
    Recorder<Step> recorder;
    for (std::size_t stage = 1; stage < sheet->stages.size(); ++stage)
        for (std::size_t point = 0; point < last.points.size(); ++point)
            recorder.step([&] { return Step{stage, point}; });
    Trace trace = recorder.finish(Teacher{sheet});
    trace.draws = false;
    trace.notation = Notation::decimals;
    trace.reach = pixels_around(reach_of(passage, sheet->stages));
    trace.outcome = last.seen.marks(Role::chosen);
    set_out_factors(*sheet, trace);

    std::vector<Row> points;
    for (const std::optional<Vec2>& dot : last.seen.dots) {
        points.push_back(passage.space != Space::homogeneous ? sheet->coordinates(last.points[points.size()])
                         : dot                               ? Row{dot->x, dot->y}
                                                             : Row());
        if (dot && last.points.size() <= 30)
            trace.outcome.push_back(dot_mark(*dot, Role::chosen, fmt::format("P{}'", points.size())));
    }
    trace.results = {{"points", points}, {"matrix", sheet->rows(last.product)}};
    return trace;
}

} // namespace rasterscope
