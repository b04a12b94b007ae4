#include "problem/practice/asks.hpp"

#include "catalog/recipe.hpp"
#include "problem/description.hpp"
#include "problem/facts/family_facts.hpp"

#include <set>

namespace rasterscope {
namespace {

/// The lines of pseudocode that a step runs say how to work it, and have none of its numbers.
std::string code_hint(const Trace& trace, std::size_t step) {
    const Explanation why = trace.explain(step, Show());
    const Names& code = why.pseudocode.empty() ? trace.pseudocode : why.pseudocode;
    return why.lines.empty()
               ? "Look at the row before."
               : fmt::format("The step runs: {}.",
                             join(why.lines, "; ", [&](int line) { return trimmed(code[line - 1]); }));
}

std::string shown_in(const Trace& trace, std::size_t step, std::string_view column) {
    const Show show(trace.notation);
    return show(Cells(trace, step, show)[column]);
}

std::string point_in(const Trace& trace, std::size_t step, std::string_view x, std::string_view y) {
    return fmt::format("({}, {})", shown_in(trace, step, x), shown_in(trace, step, y));
}

void add_pixel_ask(const Trace& trace, std::size_t step, Asks& asks) {
    if (trace.writes_before(step) == trace.writes_after[step])
        return;
    const std::optional<std::size_t> reason = step_with_reason(trace, step);
    const std::string pixel = Show()(trace.writes[trace.writes_before(step)].area.least());
    Ask ask{Ask::Kind::pixel,
            trace.writes_before(step) == 0 ? "Which pixel is lit first?" : "Which pixel is lit next?", pixel};
    ask.hint = !reason           ? "It is lit before any decision."
               : *reason == step ? code_hint(trace, step)
                                 : "The sign of the last decision value picks between the two pixels ahead.";
    ask.reason = reason ? reason_at(trace, *reason).rule : fmt::format("It starts at {}.", pixel);
    asks.push_back(std::move(ask));
}

/// The words that a column has, if they are few enough to choose from.
std::vector<std::string> words_in(const Trace& trace, std::string_view column) {
    constexpr std::size_t most_choices = 5;
    std::set<std::string> words;
    for (std::size_t step = 0; step < std::min<std::size_t>(trace.size(), 200); ++step)
        if (const Value value = Cells(trace, step)[column]; std::holds_alternative<bool>(value))
            return {"yes", "no"};
        else if (value != Value())
            words.insert(Show()(value));
    return words.size() > 1 && words.size() <= most_choices ? std::vector(words.begin(), words.end())
                                                            : std::vector<std::string>();
}

/// Its pixel; or else its point, or the last thing in its row.
Asks row_asks(const Trace& trace, std::size_t step) {
    Asks asks;
    add_pixel_ask(trace, step, asks);
    const Cells cells(trace, step);
    const std::string first =
        fmt::format("{} = {}", trace.columns[0], shown_in(trace, step, trace.columns[0]));
    for (std::size_t i = trace.columns.size(); i-- > 1 && asks.empty();) {
        const std::string_view column = trace.columns[i];
        const std::string answer = shown_in(trace, step, column);
        const bool is_point =
            column.ends_with('y') && trace.columns[i - 1].ends_with('x') && number_in(cells[column]);
        const std::string question = fmt::format(
            "In step {}, where {}, what is {}?", step + 1, first,
            is_point ? fmt::format("({}, {})", trace.columns[i - 1], column) : std::string(column));
        const std::vector<std::string> choices = words_in(trace, column);
        if (is_point || number_in(cells[column]) || answer.starts_with('('))
            asks.push_back({Ask::Kind::numbers, question,
                            is_point ? point_in(trace, step, trace.columns[i - 1], column) : answer,
                            code_hint(trace, step)});
        else if (std::count(choices.begin(), choices.end(), answer) > 0)
            asks.push_back({Ask::Kind::choice, question, answer, code_hint(trace, step), "", choices});
    }
    return asks;
}

Ask outcode_ask(const Question& question, const std::string& point, const std::string& code) {
    return {Ask::Kind::numbers, fmt::format("What is the outcode of {}?", point), code,
            fmt::format(
                "It has a 1 for each border that the point is beyond, in the order {}.",
                join(question.options.outcode_order, ", ", [](Border border) { return name_of(border); }))};
}

Asks outcode_clip_asks(const Question& question, const Trace& trace, std::size_t step) {
    Asks asks;
    const auto end_at = [&](std::size_t row, char end) {
        return point_in(trace, row, std::string{'x', end}, std::string{'y', end});
    };
    for (const char end : {'1', '2'})
        if (step == 0 || end_at(step, end) != end_at(step - 1, end))
            asks.push_back(outcode_ask(question, fmt::format("P{} = {}", end, end_at(step, end)),
                                       shown_in(trace, step, std::string("code") + end)));
    const std::string action = shown_in(trace, step, "action");
    const Names words = split_at(action, ' ');
    asks.push_back({Ask::Kind::choice,
                    fmt::format("The outcodes are {} and {}. What is done with the line?",
                                shown_in(trace, step, "code1"), shown_in(trace, step, "code2")),
                    std::string(words[0]),
                    "Is their OR 0000? If not, is their AND?",
                    "",
                    {"accept", "reject", "cut"}});
    if (words.size() < 4 || step + 1 == trace.size())
        return asks;
    const char end = words[1].back();
    const bool is_upright = words[3] == "left" || words[3] == "right";
    asks.push_back(
        {Ask::Kind::choice,
         fmt::format("At which edge is P{} cut?", end),
         std::string(words[3]),
         fmt::format("It is the first that P{} is beyond, of {}.", end,
                     join(question.options.cut_order, ", ", [](Border border) { return name_of(border); })),
         "",
         {"left", "right", "bottom", "top"}});
    asks.push_back({Ask::Kind::numbers, fmt::format("Where does the line meet the {} edge?", words[3]),
                    end_at(step + 1, end),
                    is_upright ? "x is the edge's own, and y = y1 + m·(x − x1)."
                               : "y is the edge's own, and x = x1 + (y − y1)/m."});
    return asks;
}

Asks parametric_clip_asks(const Trace& trace, std::size_t step) {
    Asks asks;
    const Cells cells(trace, step);
    const std::string edge = cells.text("edge");
    for (const auto& [column, name, hint] :
         {std::tuple{"p", "p",
                     "It is −Δx for the left edge, Δx for the right, −Δy for the bottom and Δy for the top."},
          {"q", "q", "It is how far inside the edge the line's first end is."},
          {"w_n", "w·n",
           "w runs from a point of the edge to the line's first end, and n is the edge's inward normal."},
          {"d_n", "D·n", "D = P2 − P1, and n is the edge's inward normal."},
          {"t", "t", cells.has("p") ? "t = q/p." : "t = −(w·n)/(D·n)."}})
        if (cells.has(column))
            asks.push_back({Ask::Kind::numbers,
                            fmt::format("What is {} for the {} edge{}?", name, edge,
                                        cells.has("n") ? ", where n = " + cells.text("n") : ""),
                            shown_in(trace, step, column), hint});
    if (const std::string kind = cells.text("kind"); kind == "entering" || kind == "leaving")
        asks.push_back({Ask::Kind::choice,
                        "Is the line entering or leaving there?",
                        kind,
                        fmt::format("The sign of {} tells.", cells.has("p") ? "p" : "D·n"),
                        "",
                        {"entering", "leaving"}});
    const auto* kept = result_named<std::vector<ExactSegment>>(trace, "segments");
    if (step + 1 == trace.size() && kept != nullptr && kept->size() == 1)
        for (const auto& [verb, point] : {std::pair{"start", kept->front().from}, {"end", kept->front().to}})
            asks.push_back({Ask::Kind::numbers, fmt::format("Where does the part that is kept {}?", verb),
                            Show(trace.notation)(point),
                            "It runs from the greatest entering t to the least leaving t, within 0 to 1, and "
                            "P = P1 + t·(P2 − P1)."});
    return asks;
}

} // namespace

Asks walk_asks(const Question& question, const Trace& trace, std::size_t step) {
    Asks asks;
    const Cells cells(trace, step);
    for (const std::string_view column : {"x_real", "y_real"})
        if (cells.has(column) && step > 0 && !cells.number(column).is_whole())
            asks.push_back({Ask::Kind::numbers,
                            fmt::format("What is the next {}, before it is rounded?", column.front()),
                            shown_in(trace, step, column), code_hint(trace, step)});
    add_pixel_ask(trace, step, asks);
    const std::string_view name = cells.has("e") ? "e" : "d";
    if (!cells.has(name) || step + 1 == trace.size())
        return asks;

    Facts facts = facts_of(question, trace);
    const Reason reason = facts.tables[1].column(name)->why(step);
    const std::string sum = reason.arithmetic.substr(0, reason.arithmetic.rfind(" = "));
    asks.push_back(
        {Ask::Kind::numbers, fmt::format("What is the decision value {} at {}?", name, Show()(cells.pixel())),
         shown_in(trace, step, name),
         sum.empty() ? code_hint(trace, step - (step > 0 ? 1 : 0)) : fmt::format("Work out {}.", sum),
         reason.arithmetic.empty() ? reason.rule : reason.arithmetic + '.'});
    return asks;
}

Asks line_clip_asks(const Question& question, const Trace& trace, std::size_t step) {
    if (has_column(trace, "code1"))
        return outcode_clip_asks(question, trace, step);
    if (has_column(trace, "t_enter"))
        return parametric_clip_asks(trace, step);
    if (!Cells(trace, step).has("code_m"))
        return row_asks(trace, step);
    const std::string middle = point_in(trace, step, "xm", "ym");
    return {{Ask::Kind::numbers,
             fmt::format("What is the midpoint of {} and {}?", point_in(trace, step, "xa", "ya"),
                         point_in(trace, step, "xb", "yb")),
             middle, "Add the two ends, and halve."},
            outcode_ask(question, middle, shown_in(trace, step, "code_m"))};
}

Asks polygon_clip_asks(const Question& /*question*/, const Trace& trace, std::size_t step) {
    const Cells cells(trace, step, Show(trace.notation));
    if (!has_column(trace, "case"))
        return cells.has("x") ? Asks{{Ask::Kind::numbers, "Which vertex comes next?",
                                      point_in(trace, step, "x", "y"), code_hint(trace, step)}}
                              : row_asks(trace, step);
    Asks asks{{Ask::Kind::choice,
               fmt::format("Against the {} edge, how does the side from {} to {} go?", cells.text("edge"),
                           cells.text("S"), cells.text("P")),
               cells.text("case"),
               "Test each of its ends against that one edge. An end on the edge is inside.",
               "",
               {"in to in", "in to out", "out to in", "out to out"}}};
    if (!cells.text("output").empty())
        asks.push_back(
            {Ask::Kind::numbers, "Which vertices does it output?", cells.text("output"),
             "A side that crosses the edge gives its crossing. One that ends inside gives that end."});
    return asks;
}

Asks cell_asks(const Question& question, const Trace& trace, std::size_t step) {
    const Cells cells(trace, step);
    const auto shown = [&](std::string_view column) { return shown_in(trace, step, column); };
    Asks asks;
    for (const CellQuestion& one : question.algorithm->recipe->asks) {
        if (!std::all_of(one.columns.begin(), one.columns.end(),
                         [&](std::string_view column) { return cells.has(column); }))
            continue;
        std::string text;
        for (const std::string_view piece : split_at(one.question, '{'))
            if (const std::size_t end = piece.find('}'); end == std::string_view::npos)
                text += piece;
            else
                text += shown(piece.substr(0, end)).append(piece.substr(end + 1));
        const std::string answer = join(one.columns, ", ", shown);
        if (number_in(cells[one.columns.front()]))
            asks.push_back({Ask::Kind::numbers, text, one.columns.size() > 1 ? '(' + answer + ')' : answer,
                            std::string(one.hint)});
        else if (const std::vector<std::string> choices = words_in(trace, one.columns.front());
                 !choices.empty())
            asks.push_back({Ask::Kind::choice, text, answer, std::string(one.hint), "", choices});
    }
    return asks;
}

Asks asks_at(const Question& question, const Trace& trace, std::size_t step) {
    const auto own = description_of(*question.algorithm).asks;
    Asks asks = own != nullptr ? own(question, trace, step) : row_asks(trace, step);
    if (const Value* verdict = result_named<Value>(trace, "verdict");
        verdict != nullptr && own == nullptr && step + 1 == trace.size())
        asks.push_back({Ask::Kind::choice,
                        "What is done with it?",
                        Show()(*verdict),
                        "Is all of it on the side that is kept, or none, or a part?",
                        "",
                        {"accepted", "rejected", "cut"}});
    for (Ask& ask : asks)
        if (ask.reason.empty())
            ask.reason = fmt::format("It is {}.", ask.answer) +
                         (&ask == &asks.back() ? ' ' + reason_at(trace, step).rule : "");
    return asks;
}

} // namespace rasterscope
