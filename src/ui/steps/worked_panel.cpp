#include "ui/steps/worked_panel.hpp"

#include "problem/worked/writing.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {

std::vector<WorkedPanel::Paragraph> WorkedPanel::paragraphs_of(const Question& question, const Trace& trace,
                                                               const Show& show) {
    using Kind = Paragraph::Kind;
    std::vector<Paragraph> paragraphs;
    try {
        const WorkedSolution working = working_of(question, trace, show);
        for (const Section* section : working.sections()) {
            paragraphs.push_back({Kind::heading, std::string(section->title)});
            for (const auto& block : section->blocks) {
                checkpoint();
                const auto* table = std::get_if<WorkedTable>(&block);
                if (const WorkedLine& line = table != nullptr ? table->caption : std::get<WorkedLine>(block);
                    !line.text.empty())
                    paragraphs.push_back({Kind::words, plain_line(line)});
                for (const std::string& row :
                     table != nullptr ? plain_lines(*table) : std::vector<std::string>())
                    paragraphs.push_back({Kind::row, row});
            }
        }
    } catch (const Error& error) {
        return {{Kind::words, fmt::format("This cannot be written out: {}.", error.what())}};
    }
    return paragraphs;
}

void WorkedPanel::draw_paragraph(const Paragraph& one, bool is_first, const Look& look) {
    const bool is_heading = one.kind == Paragraph::Kind::heading;
    const UsingFont font(is_heading ? look.bold : one.kind == Paragraph::Kind::row ? look.small : look.text);
    if (is_heading)
        ImGui::Dummy({0, is_first ? 0 : look.px(4)});
    if (one.kind == Paragraph::Kind::words)
        paragraph(one.text, look.palette.text);
    else
        label(one.text, is_heading ? look.palette.accent : look.palette.text);
}

void WorkedPanel::draw(const Workspace& workspace, const Run& run, const Area& area) {
    const Look& look = workspace.look;
    const Panel panel("worked", area, look, Panel::Style::plain);
    if (std::exchange(topic_, workspace.stepper.topics_started()) != workspace.stepper.topics_started()) {
        scroll_to_start();
        paragraphs_.clear();
        job_.forget();
    }
    const auto write = [question = run.question, trace = run.shared_trace(), show = workspace.show()] {
        return paragraphs_of(*question, *trace, show);
    };
    if (auto made = job_.follow(workspace.editor, {run.shared_trace(), workspace.show()}, write))
        paragraphs_ = std::move(*made);

    // Of a long solution, what is out of sight keeps the height that it last had, or one line's.
    constexpr std::size_t always_drawn = 300;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, look.px(3)});
    const float top = ImGui::GetScrollY();
    const float bottom = top + ImGui::GetWindowHeight();
    const float line = ImGui::GetTextLineHeightWithSpacing();
    float y = ImGui::GetCursorPosY();
    for (Paragraph& one : paragraphs_) {
        if (paragraphs_.size() <= always_drawn || (y < bottom && y + one.height + line > top)) {
            ImGui::SetCursorPosY(y);
            draw_paragraph(one, &one == &paragraphs_.front(), look);
            one.height = ImGui::GetCursorPosY() - y;
        }
        y += one.height > 0 ? one.height : line;
    }
    ImGui::SetCursorPosY(std::max(y - look.px(3), 0.0F));
    ImGui::Dummy({});
    ImGui::PopStyleVar();
}

} // namespace rasterscope
