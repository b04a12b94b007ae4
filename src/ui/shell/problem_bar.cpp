#include "ui/shell/problem_bar.hpp"

#include "input/unicode.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

std::string as_sentence(std::string text) {
    // An id keeps its small letter.
    if (const std::string_view word = split_at(text, ' ').front(); word.find('-') == std::string_view::npos)
        text[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
    return text;
}

std::string reading_line(const ProblemDraft& draft) {
    return draft.reading && !draft.reading->as_spelt ? "Read as: " + spelling_of(draft.reading->question)
                                                     : "";
}

} // namespace

const std::vector<Completion>& ProblemBar::offers(const Workspace& workspace) const {
    return shows_examples_ ? examples_ : workspace.draft.completions;
}

void ProblemBar::pose(Workspace& workspace) {
    was_entered_ = true;
    workspace.gestures.set_tool(Tool::select);
    ProblemDraft& draft = workspace.draft;
    try {
        draft.pose(workspace.editor);
    } catch (const Error& error) {
        draft.refusal = error.what();
        is_open_ = !draft.refusal.empty();
        field_.focus(LineField::Selection::none);
        return;
    }
    is_open_ = shows_examples_ = false;
    if (workspace.view != View::depths)
        workspace.view = View::draw;
}

void ProblemBar::accept(Workspace& workspace, const Completion& completion) {
    const Completion taken = completion; // Reading it makes a new list.
    workspace.draft.set_text(taken.text);
    picked_.reset();
    shows_examples_ = was_entered_ = false;
    if (taken.is_whole) {
        leave_field();
        pose(workspace);
    } else {
        field_.replace_text(taken.text);
    }
}

void ProblemBar::draw_field(Workspace& workspace, const Area& area) {
    ProblemDraft& draft = workspace.draft;
    if (std::exchange(workspace.bar_wants_keys, false))
        field_.focus(LineField::Selection::all);
    std::string text = draft.text();
    ImGui::SetCursorScreenPos(im(area.corner));
    ImGui::SetNextItemWidth(static_cast<float>(area.size.x));
    const LineField::Keys keys =
        field_.draw("##problem", text, "Type or paste a question, such as: DDA from (2, 3) to (9, 7)");
    tooltip("A question as it was set, or a problem as trace takes it. Enter shows it. (Ctrl+L)");
    if (field_.is_active())
        ImGui::GetWindowDrawList()->AddRect(im(area.corner), im(area.end()),
                                            ink(workspace.look.palette.accent), workspace.look.px(4));
    if (text != draft.text()) {
        draft.set_text(text);
        picked_.reset();
        is_open_ = true;
        shows_examples_ = was_entered_ = false;
    }
    if (keys.moves != 0) {
        shows_examples_ = shows_examples_ || draft.completions.empty();
        const std::size_t count = offers(workspace).size();
        picked_ = (picked_.value_or(keys.moves > 0 ? count - 1 : 0) + count + keys.moves) % count;
        is_open_ = true;
    }
    if (keys.tab && !offers(workspace).empty())
        accept(workspace, {offers(workspace)[picked_.value_or(0)].text, ""});
    else if (keys.enter && picked_)
        accept(workspace, offers(workspace)[*picked_]);
    else if (keys.enter)
        pose(workspace);
    else if (!field_.is_active() && (!is_list_hovered_ || is_escape_pressed())) {
        is_open_ = shows_examples_ = false;
        picked_.reset();
    }
}

void ProblemBar::draw_buttons(Workspace& workspace, Area& row) {
    const Look& look = workspace.look;
    const auto pressed = [&](const char* title, bool on, std::string_view help) {
        const double width = text_size(title, look.text).x + look.px(18);
        ImGui::SetCursorScreenPos(im(row.cut_right(width).corner));
        row.cut_right(look.px(4));
        return toggle(title, on, help, look, {width, 0});
    };
    if (workspace.presenting) {
        workspace.presenting = !pressed("Leave", false, "Leave the layout for a projector (F5 or Esc)");
        if (look.is_touched && workspace.view == View::draw && pressed("Next", false, "One step forward"))
            workspace.stepper.forward();
        if (look.is_touched && workspace.view == View::draw && pressed("Back", false, "One step back"))
            workspace.stepper.back();
        return;
    }
    if (workspace.view == View::draw &&
        pressed("Tools", !workspace.is_folded(),
                "Show or fold away the tools, the shapes and the inspector (Ctrl+T)"))
        workspace.folded = !workspace.is_folded();
    if (pressed("Examples", false, "A question of each kind, to try or to change")) {
        is_open_ = shows_examples_ = true;
        field_.focus(LineField::Selection::all);
    }
}

void ProblemBar::draw_list(Workspace& workspace, const Area& field) {
    const Look& look = workspace.look;
    const ProblemDraft& draft = workspace.draft;
    const bool is_refused = !draft.refusal.empty() &&
                            (was_entered_ || draft.completions.empty() || draft.completions.front().is_whole);
    const std::string said = shows_examples_ ? ""
                             : is_refused    ? as_sentence(draft.refusal)
                             : draft.reading
                                 ? std::string(trimmed("Read as: " + spelling_of(draft.reading->question) +
                                                       '\n' + join(draft.reading->notes, "\n")))
                                 : "";
    is_list_hovered_ = false;
    if (!is_open_ || (said.empty() && offers(workspace).empty()))
        return;
    const Vec2 screen = vec(ImGui::GetIO().DisplaySize);
    const auto width = static_cast<float>(
        std::min(std::max<double>(field.size.x, look.px(760)), screen.x - 2 * field.corner.x));
    ImGui::SetNextWindowPos(im({field.corner.x, field.end().y + look.px(3)}));
    ImGui::SetNextWindowSizeConstraints({width, 0},
                                        {width, static_cast<float>(screen.y - field.end().y) - look.px(12)});
    ImGui::PushStyleColor(ImGuiCol_WindowBg, ink(look.palette.control));
    ImGui::Begin("completions", nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoNav |
                     ImGuiWindowFlags_NoSavedSettings);
    ImGui::PopStyleColor();
    is_list_hovered_ = ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
    if (!said.empty())
        paragraph(abridged(said, 2000), !is_refused    ? look.palette.text
                                        : was_entered_ ? look.palette.error
                                                       : look.palette.faint);
    std::optional<Completion> chosen;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 1.5F * ImGui::GetStyle().FramePadding.y});
    for (std::size_t i = 0; i < offers(workspace).size(); ++i) {
        const Completion& offer = offers(workspace)[i];
        Area row{vec(ImGui::GetCursorScreenPos()), {ImGui::GetContentRegionAvail().x, look.text->FontSize}};
        if (ImGui::Selectable(fmt::format("##{}", i).c_str(), picked_ == i))
            chosen = offer;
        tooltip(offer.is_whole ? "Show this problem. Tab only puts it in the field."
                               : "Go on with this (Tab)");
        // Of a long text, it is the end that is new.
        const std::string_view text = offer.is_whole ? offer.text : split_at(offer.text, ' ').back();
        draw_text(row.corner, shortened(text, look.text, row.size.x), look.text, look.palette.text);
        row.cut_left(std::max<double>(text_size(text, look.text).x + look.px(16), look.px(200)));
        draw_text(row.corner, shortened(offer.remark, look.text, row.size.x), look.text, look.palette.faint);
    }
    ImGui::PopStyleVar();
    ImGui::End();
    if (chosen)
        accept(workspace, *chosen);
}

void ProblemBar::draw(Workspace& workspace, Area& area) {
    const Look& look = workspace.look;
    ProblemDraft& draft = workspace.draft;
    if (!field_.is_active())
        draft.follow(workspace.editor);

    // The reading stands beside the field if it fits there, and otherwise below with the notes.
    const double width = area.size.x - look.px(24);
    const std::string reading = reading_line(draft);
    const double room = width - look.px(160) -
                        std::max<double>(text_size(draft.text(), look.text).x + look.px(40), 0.4 * width);
    const bool is_beside = !look.is_compact && text_size(reading, look.text).x + look.px(20) <= room;
    if (!field_.is_active() && !workspace.gestures.busy()) {
        const std::string notes = draft.reading ? join(draft.reading->notes, " ") : "";
        const bool shows_whole = text_size(draft.text(), look.text).x + look.px(90) <= width;
        below_ = !draft.refusal.empty()
                     ? "This is not what is shown. " + as_sentence(abridged(draft.refusal, 600))
                 : is_beside || reading.empty() || (workspace.presenting && shows_whole && notes.empty())
                     ? notes
                     : fmt::format("{}    {}", abridged(reading, 600), notes);
    }
    const double below_height = below_.empty() ? 0 : wrapped_height(below_, look.text, width) + look.px(4);
    const Area bar = area.cut_top(ImGui::GetFrameHeight() + look.px(8) + below_height);
    area.cut_top(look.px(4));
    Area row{bar.corner + Vec2(look.px(12), look.px(4)), {width, ImGui::GetFrameHeight()}};
    {
        const Panel panel("problem", bar, look, Panel::Style::fixed);
        ImGui::GetWindowDrawList()->AddRectFilled(im(bar.corner), im(bar.end()), ink(look.palette.panel));
        draw_wrapped(row.corner + Vec2(0, row.size.y + look.px(4)), below_, look.text, look.palette.faint,
                     width);
        // A narrow field needs the buttons' room while it is typed in.
        if (!look.is_compact || !field_.is_active())
            draw_buttons(workspace, row);
        if (is_beside && !reading.empty() && !field_.is_active()) {
            const Area place = row.cut_right(text_size(reading, look.text).x + look.px(20));
            draw_text({place.corner.x + look.px(12), place.middle().y - look.text->FontSize / 2}, reading,
                      look.text, look.palette.faint);
        }
        draw_field(workspace, row);
    }
    draw_list(workspace, row);
}

} // namespace rasterscope
