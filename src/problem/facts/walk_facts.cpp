#include "problem/facts/family_facts.hpp"

namespace rasterscope {
namespace {

constexpr std::string_view decision_names =
    "p|d|e|f|g|h|dstart|dinitial|pinitial|p1|p2|d1|d2|dp|err|eps|epsilon|delta|parameter|decision|"
    "error|decisionparameter|decisionvariable|errorterm";

std::size_t decision_column(const Trace& trace) {
    return std::min(column_of(trace, "d"), column_of(trace, "e"));
}

Reason reason_for_pixel(const Trace& trace, std::size_t row) {
    const std::optional<std::size_t> step = step_with_reason(trace, row);
    return step ? reason_at(trace, *step)
                : Reason{fmt::format("at the start, {}.", trace.setup(Show(trace.notation)))};
}

/// The pseudocode says how the decision value moves on.
Reason reason_for_decision(const Trace& trace, std::size_t row) {
    Reason reason = reason_for_pixel(trace, row);
    for (const int line : reason.step ? trace.explain(*reason.step, Show()).lines : std::vector<int>()) {
        std::string_view code = trimmed(trace.pseudocode[line - 1]);
        code = trimmed(code.substr(code.starts_with("else") ? 4 : code.find(':') + 1));
        for (const std::string_view change : {"d +=", "Δ +=", "e +=", "e −="})
            if (code.find(change) != std::string_view::npos)
                reason.rule += fmt::format(" Then {}.", code);
    }
    return reason;
}

Point pixel_in(const Recurrence::State& state) {
    return {state[0].floor(), state[1].floor()};
}

/// The state is x, y and d.
void add_recurrence(FactTable& walk, const Trace& trace, const RowSource& rows, const Decider& decider) {
    const std::array places{column_of(trace, "x"), column_of(trace, "y"), decision_column(trace)};
    const auto state_at = [rows, places](std::size_t row) {
        const Row cells = rows(row);
        Recurrence::State state;
        for (const std::size_t place : places)
            state.push_back(number_in(cells[place]).value_or(0));
        return state;
    };
    walk.recurrence = {state_at,
                       [decider](std::size_t row, const Recurrence::State& before,
                                 const Recurrence::State& now, std::size_t part) -> Rational {
                           if (part == 2)
                               return decider.update(row, pixel_in(before), pixel_in(now), before[2]).value;
                           const Point next = decider.pick(row, pixel_in(before), before[2]);
                           return part == 0 ? next.x : next.y;
                       }};
    walk.column("x")->part = walk.column("(x, y)")->part = 0;
    walk.column("y")->part = 1;

    FactColumn& decision = *walk.column(trace.columns[places[2]]);
    decision.part = 2;
    decision.why = [&trace, decider, state_at, name = decision.name](std::size_t row) {
        Reason reason = reason_for_decision(trace, row);
        std::string sum = decider.first;
        if (row > 0) {
            const Recurrence::State before = state_at(row - 1);
            const Point to = decider.pick(row, pixel_in(before), before[2]);
            sum = decider.update(row, pixel_in(before), to, before[2]).arithmetic;
        }
        reason.arithmetic = fmt::format("{} = {} = {}", name, sum, Show()(state_at(row)[2]));
        return reason;
    };
    walk.add({.name = "the increment",
              .called = "increment|inc|change|add",
              .at =
                  [rows, d = places[2], size = walk.size](std::size_t row) {
                      const std::optional<Rational> now = number_in(rows(row)[d]);
                      const auto next = row + 1 < size ? number_in(rows(row + 1)[d]) : std::nullopt;
                      return now && next ? Row{*next - *now} : Row();
                  },
              .is_decision = true,
              .is_derived = true});
}

} // namespace

FactTable walk_of(const Trace& trace, const RowSource& rows, std::size_t size, Point center,
                  const std::optional<Decider>& decider) {
    FactTable walk = table_of(trace, rows);
    walk.role = FactTable::Role::answer;
    walk.walks = true;
    walk.size = size;
    walk.is_spare = [spare = size - trace.size(), size](std::size_t row) { return row >= size - spare; };
    walk.why = [&trace](std::size_t row) { return reason_for_pixel(trace, row); };
    walk.place = [point = walk.column("(x, y)")->at, center](std::size_t row) {
        const Row p = point(row);
        return p.empty()
                   ? std::nullopt
                   : std::optional(to_vec2(ExactPoint{*number_in(p[0]), *number_in(p[1])}) + to_vec2(center));
    };
    for (FactColumn& column : walk.columns) {
        const std::string& name = column.name;
        column.states = name == "x" || name == "x_real"                  ? states_x
                        : name == "y" || name == "y_real"                ? states_y
                        : name == "(x, y)" || name == "(x_real, y_real)" ? states_row
                                                                         : states_nothing;
        column.is_decision = name == "d" || name == "e" || name == "delta" || name == "move";
        if (name == "d" || name == "e") {
            column.called = decision_names;
            column.why = [&trace](std::size_t row) { return reason_for_decision(trace, row); };
        } else if (column.states == states_nothing) {
            column.why = [&trace](std::size_t row) { return reason_at(trace, row); };
        }
    }
    for (const std::string axis : {"x", "y"}) {
        walk.call(axis,
                  fmt::format("{0}plot|plot{0}|{0}pixel|pixel{0}|round{0}|{0}round|{0}rounded|rounded{0}|"
                              "{0}int|int{0}",
                              axis));
        walk.call(axis + "_real",
                  fmt::format("{0}|real{0}|{0}exact|exact{0}|{0}actual|actual{0}|{0}true", axis));
    }
    walk.call("(x, y)", "xy|pixel|point|plot|plotted|roundxroundy");
    walk.call("(x_real, y_real)", "xy|point");
    walk.call("angle", "theta");
    walk.call("coverage", "intensity|weight");
    // Where a real number is whole, it is the pixel's that is meant.
    std::stable_partition(walk.columns.begin(), walk.columns.end(), [](const FactColumn& column) {
        return column.name.find("_real") == std::string::npos;
    });
    if (decider)
        add_recurrence(walk, trace, rows, *decider);
    return walk;
}

void add_decision_form(FactTable& walk, const Rational& scale, const Rational& offset,
                       Convention convention) {
    FactColumn form = *walk.column("d");
    form.at = [plain = form.at, scale, offset](std::size_t row) {
        const std::optional<Rational> d = number_in(plain(row).front());
        return d ? Row{*d * scale + offset} : Row();
    };
    form.why = [plain = form.why, at = form.at](std::size_t row) {
        Reason reason = plain(row);
        if (const Row value = at(row); !value.empty() && !reason.arithmetic.empty())
            reason.arithmetic += fmt::format(", which in your convention is {}", Show()(value.front()));
        return reason;
    };
    form.part = scale == 1 ? form.part : std::nullopt;
    form.convention = std::move(convention);
    form.is_derived = true;
    walk.add(std::move(form));
}

} // namespace rasterscope
