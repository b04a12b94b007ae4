#include "ui/lab/lab_view.hpp"

#include "lab/lab_report.hpp"
#include "ui/canvas/rulers.hpp"
#include "ui/canvas/scene_overlay.hpp"
#include "ui/draw/pixel_panel.hpp"
#include "ui/lab/live_input.hpp"
#include "ui/lab/live_panel.hpp"
#include "ui/steps/player.hpp"
#include "ui/widgets/entry_list.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {

void follow_recording(Workspace& workspace) {
    if (const auto live = std::exchange(workspace.live, nullptr))
        live->stop();
    const Recording& recording = workspace.lab->recording;
    const std::size_t calls = recording.calls.size();
    Stepper& stepper = workspace.stepper;
    stepper.set_length(calls);
    stepper.steps_per_second = calls < 50 ? 3 : calls < 2000 ? 30 : 1000;
    if (!recording.is_animation())
        return;
    stepper.steps_per_second = Playhead::own_pace;
    for (const Recording::Frame& frame : recording.frames)
        stepper.cues.push_back({frame.position, 1e-3 * static_cast<double>(frame.end)});
}

void LabView::update(Workspace& workspace) {
    constexpr double seconds_to_serve = 0.012;
    if (workspace.live && !workspace.live->advance(seconds_to_serve))
        follow_recording(workspace);
    const LabRun& run = *workspace.lab;
    if (!replay_)
        replay_.emplace(run.recording);
    if (!table_ && !workspace.live) {
        table_ = run.recording.table();
        summary_ = summary_of(run);
    }
    const std::optional<std::size_t> position = workspace.stepper.position();
    const std::optional<std::size_t> current = position > 0U ? std::optional(*position - 1) : std::nullopt;
    if (std::exchange(current_, current) != current)
        why_ = current ? table_->explain(*current, Show()) : Explanation();

    const std::size_t wanted = workspace.live ? workspace.live->position() : position.value_or(run.still);
    if (shown_ == wanted && edition_ == run.recording.edition)
        return;
    shown_ = wanted;
    edition_ = run.recording.edition;
    screen_ = VersionedBuffer(replay_->picture(wanted));
    const FrameBuffer& screen = screen_.buffer();
    if (const Frame& frame = workspace.editor.scene().frame; frame.bounds() != screen.bounds() ||
                                                             frame.depth.planes != screen.depth().planes ||
                                                             frame.y_axis != YAxis::down)
        workspace.editor.start(Scene{{screen.width(), screen.height(), screen.depth(), {}, YAxis::down}});
}

void LabView::draw(Workspace& workspace, Area area) {
    // The menu, which is drawn first, may have stopped the program since the update.
    if (!workspace.live && !table_)
        update(workspace);
    const Look& look = workspace.look;
    if (const Area bottom = split(area, Side::bottom, calls_height_, 74, look); !workspace.live)
        draw_calls(workspace, bottom);
    else if (draw_live_panel(*workspace.live, *workspace.lab, bottom, look))
        follow_recording(workspace);
    draw_source(workspace, split(area, Side::left, left_width_, 150, look));
    draw_report(workspace, split(area, Side::right, right_width_, 240, look));
    draw_screen(workspace, area);
}

void LabView::draw_source(Workspace& workspace, const Area& area) {
    const Look& look = workspace.look;
    const LabRun& run = *workspace.lab;
    const Panel panel("source", area, look);
    const SourcePlace place = current_ ? run.recording.calls[*current_].place() : run.trouble_place;
    const LabRun::File& file = run.files[place.file];
    heading(file.path.filename().string(), look);
    const Panel lines("lines", remaining_area(), look, Panel::Style::plain);

    const std::uint32_t lit = place.line;
    const double height = look.px(17);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(file.lines.size()), static_cast<float>(height));
    while (clipper.Step())
        for (auto line = static_cast<std::uint32_t>(clipper.DisplayStart) + 1;
             line <= static_cast<std::uint32_t>(clipper.DisplayEnd); ++line) {
            Area row{vec(ImGui::GetCursorScreenPos()), {ImGui::GetContentRegionAvail().x, height}};
            const std::string& text = file.lines[line - 1];
            ImGui::PushID(static_cast<int>(line));
            if (ImGui::InvisibleButton("line", im(glm::max(row.size, 1.0))) && !workspace.live)
                if (const auto call = run.recording.next_call_from({place.file, line},
                                                                   workspace.stepper.position().value_or(0)))
                    workspace.stepper.go_to(*call + 1);
            tooltip(fmt::format("{}{}", trimmed(text),
                                workspace.live ? "" : "\nClick to go to the next call from this line"));
            ImGui::PopID();
            if (line == lit || run.trouble_place == SourcePlace{place.file, line})
                ImGui::GetWindowDrawList()->AddRectFilled(
                    im(row.corner), im(row.end()),
                    ink(line == lit && current_ ? look.palette.accent : look.palette.error, 0.3));
            draw_text(row.cut_left(look.px(34)).corner, fmt::format("{:3}", line), look.small,
                      look.palette.faint);
            draw_text(row.corner, shortened(text, look.small, row.size.x), look.small, look.palette.text);
        }
    ImGui::PopStyleVar();
    // The list has no length to scroll in until its second frame.
    if (ImGui::GetScrollMaxY() > 0 && std::exchange(followed_line_, lit) != lit && lit != 0)
        scroll_to_show((lit - 3.0) * height, 5 * height);
}

void LabView::draw_screen(Workspace& workspace, Area area) {
    const Look& look = workspace.look;
    ImGui::GetWindowDrawList()->AddRectFilled(im(area.corner), im(area.end()), ink(look.palette.backdrop));
    const Rulers rulers(area, screen_.buffer().bounds(), workspace.camera, look);
    const Viewport viewport = canvas_.interact(workspace, workspace.camera, area);
    if (workspace.live)
        give_mouse_to_program(workspace.hovered, screen_.buffer().bounds(), pointed_at_, *workspace.live);

    ImGui::PushClipRect(im(area.corner), im(area.end()), true);
    canvas_.paint(workspace, {screen_}, viewport, {.plane = workspace.shown_plane()});
    {
        Overlay overlay(viewport, look);
        if (workspace.lab->comparison && shown_ >= workspace.lab->still && workspace.overlays.differences) {
            draw_flags(overlay, workspace.lab->comparison->finding.missing, missing_color, "missing");
            draw_flags(overlay, workspace.lab->comparison->finding.extra, extra_color, "extra");
        }
        if (workspace.pinned)
            overlay.outline(outer_edges(rect_between(*workspace.pinned, *workspace.pinned)), white, 1);
        draw_marks(overlay, why_.marks);
    }
    ImGui::PopClipRect();
    rulers.draw(viewport, workspace.hovered, look);
}

void LabView::draw_report(Workspace& workspace, Area area) {
    const Look& look = workspace.look;
    const LabRun& run = *workspace.lab;
    if (workspace.pinned && !screen_.buffer().bounds().contains(*workspace.pinned))
        workspace.pinned.reset();
    const std::uint16_t page = run.recording.showing_at(shown_.value_or(0)).page;
    if (const auto pixel =
            workspace.pinned ? std::optional(std::pair(*workspace.pinned, page)) : std::nullopt;
        std::exchange(history_pixel_, pixel) != pixel)
        history_ = pixel ? run.recording.history(pixel->first, page) : decltype(history_)();
    draw_history(workspace, area.cut_bottom(pixel_panel_height(workspace, history_.size())));
    area.cut_bottom(look.px(4));

    const Panel panel("report", area, look);
    heading("Report", look);
    if (workspace.live)
        return paragraph(dialect_sentence(run), look.palette.text);
    const Panel sentences("sentences", remaining_area(), look, Panel::Style::plain);
    if (run.ending != LabRun::Ending::finished)
        paragraph(trouble_of(run) + ".", look.palette.error);
    for (const std::string& sentence : summary_)
        paragraph(sentence, look.palette.text);
    if (!trimmed(run.console).empty()) {
        heading("Console", look);
        draw_console(run.console, "", look);
    }
}

void LabView::draw_history(Workspace& workspace, const Area& area) {
    const Recording& recording = workspace.lab->recording;
    const auto clicked =
        draw_pixel_panel(workspace, screen_.buffer(), area, history_.size(), [&](std::size_t write) {
            return ListEntry{
                color_of(history_[write].second, recording.showing_at(shown_.value_or(0)).palette),
                with_commas(static_cast<Coord>(history_[write].first) + 1),
                recording.describe(history_[write].first),
                "Click to go to this call",
                0,
                history_[write].first >= shown_ ? "later" : "",
                white};
        });
    if (clicked)
        workspace.stepper.go_to(history_[*clicked].first + 1);
}

void LabView::draw_calls(Workspace& workspace, const Area& area) {
    const Look& look = workspace.look;
    const Panel panel("calls", area, look);
    draw_transport(workspace.stepper, nullptr, look);
    heading(current_              ? why_.sentence
            : table_->size() == 0 ? "The program made no graphics call."
                                  : "Press play, or click a call or a line of the source.",
            look);
    calls_.draw(workspace.stepper, *table_, current_, Show(), remaining_area(), look);
}

} // namespace rasterscope
