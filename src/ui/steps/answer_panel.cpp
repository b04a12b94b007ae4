#include "ui/steps/answer_panel.hpp"

#include "platform/host.hpp"
#include "ui/steps/practice_row.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/text_fields.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

constexpr const char* answer_field = "##answer";

/// Tints the wrong cells, and more faintly those that carry a slip and those that were not checked.
void mark_cells(const AnswerSheet& sheet, const Look& look) {
    constexpr std::size_t most = 300;
    constexpr std::size_t longest_line = 2000;
    std::vector<std::pair<TextSpan, ImU32>> tints;
    const auto faded = [](Color color, ImU32 opacity) {
        return (ink(color) & ~IM_COL32_A_MASK) | opacity << IM_COL32_A_SHIFT;
    };
    const Finding& finding = *sheet.finding;
    if (finding.verdict == Finding::Verdict::different && !finding.is_unfinished)
        tints.emplace_back(finding.mismatch->span, faded(look.palette.error, 120));
    for (const SlipMark& slip : std::span(finding.slips).first(std::min(finding.slips.size(), most)))
        if (slip.span.end <= finding.mismatch->span.begin || slip.span.begin >= finding.mismatch->span.end)
            tints.emplace_back(slip.span,
                               slip.is_carried ? faded(window_color, 70) : faded(look.palette.error, 80));
    for (const Unchecked& one : std::span(finding.unchecked).first(std::min(finding.unchecked.size(), most)))
        tints.emplace_back(one.span, faded(look.palette.faint, 70));
    std::sort(tints.begin(), tints.end(),
              [](const auto& a, const auto& b) { return a.first.begin < b.first.begin; });

    const std::string_view text = sheet.text;
    std::size_t start = 0; // of a line
    double top = 0;
    for (const auto& [span, color] : tints) {
        for (std::size_t end = 0; (end = text.find('\n', start)) < span.begin; start = end + 1)
            top += look.mono->FontSize;
        if (span.begin < span.end && span.end <= text.size() && span.end - start < longest_line)
            tint_in_last_field(
                answer_field,
                {text_size(text.substr(start, span.begin - start), look.mono).x - look.px(2), top},
                {text_size(text.substr(span.begin, span.end - span.begin), look.mono).x + look.px(4),
                 look.mono->FontSize},
                color);
    }
}

void draw_finding(Workspace& workspace, const Run& run) {
    const Look& look = workspace.look;
    AnswerSheet& sheet = workspace.answer;
    const std::optional<Finding>& finding = sheet.finding;
    {
        const UsingFont font(look.bold);
        const bool is_wrong =
            finding && finding->verdict == Finding::Verdict::different && !finding->is_unfinished;
        paragraph(sheet.sentences.front(), is_wrong ? look.palette.error : look.palette.text);
    }
    for (const std::string& sentence : std::span(sheet.sentences).subspan(1))
        paragraph(sentence, look.palette.text);
    if (finding && finding->is_unfinished && !sheet.is_revealed) {
        if (button("Show what comes next", "Give the next row away"))
            sheet.reveal(run);
        ImGui::SameLine();
    } else if (finding && finding->mismatch && finding->mismatch->step) {
        if (button("Show that step", "Go to it in the table. Your answer is kept.")) {
            workspace.stepper.go_to(*finding->mismatch->step + 1);
            workspace.study = StudyMode::steps;
        }
        ImGui::SameLine();
    }
}

} // namespace

void draw_answer_panel(Workspace& workspace, Area area) {
    const Look& look = workspace.look;
    AnswerSheet& sheet = workspace.answer;
    const Run& run = workspace.stepper.runs().front();
    sheet.follow(workspace.editor, run);
    if (in_browser() && !workspace.editor.document.is_editing() && !run.question->drawn)
        workspace.editor.attempt([&] {
            if (workspace.kept_answers.follow(*run.question, sheet.text))
                workspace.editor.notice = {"This is the answer that you typed here before."};
        });
    const bool is_tall = area.size.y > 0.5 * area.size.x || area.size.x < look.px(420);
    {
        const Area field = is_tall ? area.cut_top(0.62 * area.size.y) : area.cut_left(0.42 * area.size.x);
        const UsingFont font(look.mono);
        ImGui::SetCursorScreenPos(im(field.corner));
        if (std::exchange(workspace.answer_wants_keys, false))
            focus_next_field();
        text_area(answer_field, sheet.text, field.size);
        tooltip("Type or paste your answer as you would hand it in");
        sheet.follow(workspace.editor, run);
        if (sheet.finding)
            mark_cells(sheet, look);
    }

    (area.*(is_tall ? &Area::cut_top : &Area::cut_left))(look.px(12));
    const Panel panel("finding", area, look, Panel::Style::plain);
    if (sheet.sentences.empty())
        paragraph("Type or paste your answer in the box, as you would hand it in: a table, steps or just the "
                  "points. The picture fills in as you go.",
                  look.palette.faint);
    else
        draw_finding(workspace, run);
    draw_new_problem_button(workspace);
}

} // namespace rasterscope
