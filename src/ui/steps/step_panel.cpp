#include "ui/steps/step_panel.hpp"

#include "ui/steps/answer_panel.hpp"
#include "ui/steps/companions.hpp"
#include "ui/steps/player.hpp"
#include "ui/steps/practice_row.hpp"
#include "ui/steps/step_words.hpp"
#include "ui/steps/study_buttons.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

/// Fills a card, and returns what is inside its margins.
Area fill_card(const Area& card, const Look& look) {
    ImGui::GetWindowDrawList()->AddRectFilled(im(card.corner), im(card.end()), ink(look.palette.panel));
    return {card.corner + card_padding(look), glm::max(card.size - 2.0 * card_padding(look), 1.0)};
}

/// A run's share of a card.
Area side_of(Area area, std::size_t side, std::size_t count, const Look& look) {
    const double width = count == 1 ? area.size.x : area.size.x / 2 - card_padding(look).x;
    return side == 0 ? area.cut_left(width) : area.cut_right(width);
}

void draw_controls(Workspace& workspace, const Area& card) {
    const Look& look = workspace.look;
    const Stepper& stepper = workspace.stepper;
    Area area = fill_card(card, look);
    if (stepper.runs().empty())
        return draw_wrapped(area.corner, hint_for(workspace), look.text, look.palette.faint, area.size.x);
    if (workspace.presenting) {
        const Area corner = area.cut_right(look.px(90));
        const std::string count = stepper.position()
                                      ? fmt::format("{} / {}", *stepper.position(), stepper.size())
                                  : look.is_touched ? ""
                                                    : "Space steps";
        draw_text({corner.end().x - text_size(count, look.text).x, corner.corner.y}, count, look.text,
                  look.palette.faint);
    } else if (!workspace.is_crowded) {
        const Panel panel("player", area.cut_top(player_height(workspace, area.size.x)), look,
                          Panel::Style::fixed);
        draw_player(workspace);
    }
    if (workspace.study_mode() == StudyMode::practice) {
        workspace.practice.follow(workspace.stepper);
        const Panel panel("practice", area.cut_bottom(ImGui::GetFrameHeight()), look, Panel::Style::fixed);
        draw_practice_row(workspace);
    }
    for (std::size_t side = 0; side < stepper.runs().size(); ++side) {
        const Run& run = stepper.runs()[side];
        draw_words(side == 0 ? "sentence" : "rival's sentence", sentence_for(workspace, run),
                   side_of(area, side, stepper.runs().size(), look), look.bold,
                   run.refusal.empty() ? look.palette.text : look.palette.error, look);
    }
}

} // namespace

void StepPanel::draw(Workspace& workspace, Dialogs& dialogs, const StepPlaces& places) {
    const Look& look = workspace.look;
    const std::vector<Run>& runs = workspace.stepper.runs();
    if (workspace.stepper.trace() != nullptr && std::exchange(workspace.wants_practice, false) &&
        runs.size() == 1 && Practice::suits(runs.front())) {
        workspace.study = StudyMode::practice;
        workspace.practice.start(workspace.stepper);
    }
    // Whatever stops the stepping ends the practice.
    if (workspace.study == StudyMode::practice && !workspace.stepper.position())
        workspace.study = StudyMode::steps;
    if (places.controls.size.y > 0)
        draw_controls(workspace, places.controls);
    if (places.sheet.size.y < look.px(20))
        return;

    const Area sheet = fill_card(places.sheet, look);
    for (std::size_t side = 0; side < runs.size(); ++side)
        if (runs[side].trace() != nullptr) {
            const Area area = side_of(sheet, side, runs.size(), look);
            const Panel panel(side == 0 ? "sheet" : "rival's sheet", area, look, Panel::Style::fixed);
            if (places.is_turned)
                draw_turned_table(*runs[side].trace(), runs[side].current(workspace.stepper.position()),
                                  workspace.show(), area, look);
            else
                draw_sheet(workspace, dialogs, side, area, !places.companions && !workspace.presenting);
        }
    if (const Area area = places.companions ? fill_card(*places.companions, look) : Area();
        places.companions && workspace.stepper.trace() != nullptr)
        draw_companions(workspace, runs.front(), area);
}

void StepPanel::draw_sheet(Workspace& workspace, Dialogs& dialogs, std::size_t side, Area area,
                           bool with_companions) {
    const Look& look = workspace.look;
    Stepper& stepper = workspace.stepper;
    const Run& run = stepper.runs()[side];
    const SheetHead head(workspace, run, area.size.x);
    if (Area top = area.cut_top(head.height); !workspace.presenting) {
        // At the right, they stay put when another tab wants a wider sheet.
        const double width = std::min(study_buttons_width(workspace), top.size.x);
        draw_study_buttons(workspace, dialogs, side,
                           head.is_one_row
                               ? top.cut_right(width)
                               : top.cut_top(ImGui::GetFrameHeight() + look.px(4)).cut_right(width));
        const std::string caption = caption_for(workspace, run);
        top.cut_top(
            std::max(0.0, top.size.y - look.px(4) - wrapped_height(caption, look.text, head.caption_width)) /
            2);
        if (!workspace.is_short)
            draw_words("caption", caption, {top.corner, {head.caption_width, top.size.y}}, look.text,
                       look.palette.faint, look);
    }

    const StudyMode mode = workspace.study_mode();
    if (mode == StudyMode::answer)
        return draw_answer_panel(workspace, area);
    if (mode == StudyMode::worked)
        return worked_.draw(workspace, run, area);
    if (workspace.is_showing_code())
        return draw_companions(workspace, run, area);
    // The table has all the width that it needs, and its companions the rest.
    const double spare = area.size.x - table_size(workspace, run).x - look.px(12);
    if (const double least = companions_size(workspace, run, spare).x;
        with_companions && least > 0 && spare >= std::min<double>(least, look.px(240))) {
        draw_companions(
            workspace, run,
            area.cut_right(std::min(spare, std::max<double>(least + look.px(12), 0.56 * area.size.x))));
        area.cut_right(look.px(12));
    }
    tables_[side].follow_topic(stepper.topics_started());
    tables_[side].draw(stepper, *run.trace(), run.current(stepper.position()), workspace.show(), area, look,
                       mode == StudyMode::practice);
}

} // namespace rasterscope
