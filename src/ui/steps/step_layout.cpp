#include "ui/steps/step_layout.hpp"

#include "ui/steps/companions.hpp"
#include "ui/steps/player.hpp"
#include "ui/steps/step_table.hpp"
#include "ui/steps/step_words.hpp"
#include "ui/steps/study_buttons.hpp"

namespace rasterscope {
namespace {

/// The only run, if it has a table.
const Run* single_run(const Workspace& workspace) {
    const std::vector<Run>& runs = workspace.stepper.runs();
    return runs.size() == 1 && runs.front().trace() != nullptr ? &runs.front() : nullptr;
}

double sheet_height(const Workspace& workspace, const Run& run, double width) {
    const Vec2 padding = card_padding(workspace.look);
    return SheetHead(workspace, run, width - 2 * padding.x).height + table_size(workspace, run).y +
           2 * padding.y;
}

/// The companions go under a short table, beside a thin one, and otherwise under the picture.
void place_beside(const Workspace& workspace, const Run& run, double table_width, Area& area,
                  StepPlaces& places) {
    const Look& look = workspace.look;
    const Vec2 margins = 2.0 * card_padding(look);
    const double gap = look.px(4);
    const double width =
        std::max(table_width, std::min(0.5 * area.size.x, std::max(study_buttons_width(workspace) + margins.x,
                                                                   0.36 * area.size.x)));
    const Vec2 companions = companions_size(workspace, run, width - margins.x - look.px(12)) + margins;
    const double height = sheet_height(workspace, run, width);
    const double both = std::max(width, table_width + companions.x + look.px(16));
    const bool is_under = companions.x + look.px(12) <= width &&
                          height + std::min<double>(companions.y, look.px(190)) <= area.size.y;
    const bool is_thin = !is_under && both <= 0.5 * area.size.x;
    places.sheet = area.cut_right(is_thin ? both : width);
    area.cut_right(gap);
    if (is_under) {
        places.companions = places.sheet.cut_bottom(places.sheet.size.y - height - gap);
        places.sheet.cut_bottom(gap);
    } else if (!is_thin) {
        places.companions = area.cut_bottom(
            std::min(companions_size(workspace, run, area.size.x - margins.x - look.px(12)).y + margins.y,
                     0.36 * area.size.y));
        area.cut_bottom(gap);
    }
}

/// Beside the picture, they get more room if that saves them a second page.
double companions_width(const Workspace& workspace, const Run& run, const Area& area) {
    const double margin = workspace.look.px(40);
    const Vec2 size = companions_size(workspace, run, 0.36 * area.size.x - margin);
    return std::max((size.y + margin > area.size.y ? 0.56 : 0.36) * area.size.x, size.x + margin);
}

} // namespace

Vec2 table_size(const Workspace& workspace, const Run& run) {
    TableSize& known = workspace.table_sizes.at(run.rival ? 1 : 0);
    if (known.trace.lock() != run.shared_trace() || known.show != workspace.show() ||
        known.scale != workspace.look.scale)
        known = {run.shared_trace(), workspace.show(), workspace.look.scale,
                 size_of(*run.trace(), workspace.show(), workspace.look)};
    return known.size;
}

Vec2 card_padding(const Look& look) {
    return {look.px(12), look.px(6)};
}

SheetHead::SheetHead(const Workspace& workspace, const Run& run, double width)
    : is_one_row(width - study_buttons_width(workspace) >= workspace.look.px(420)),
      caption_width(is_one_row ? width - study_buttons_width(workspace) - workspace.look.px(8) : width),
      height(0) {
    const Look& look = workspace.look;
    if (workspace.presenting)
        return;
    const double caption =
        workspace.is_short ? 0
                           : words_height(caption_for(workspace, run), look.text, caption_width) + look.px(4);
    const double buttons = ImGui::GetFrameHeight() + look.px(4);
    height = is_one_row ? std::max(caption, buttons) : caption + buttons;
}

double StepLayout::controls_height(const Workspace& workspace, double width) {
    const Look& look = workspace.look;
    const std::vector<Run>& runs = workspace.stepper.runs();
    if (const std::tuple now{workspace.stepper.topics_started(), width, look.scale};
        std::exchange(measured_for_, now) != now)
        sentence_height_ = look.bold->FontSize;
    const double room = (width - look.px(workspace.presenting ? 90 : 0)) /
                            static_cast<double>(std::max<std::size_t>(runs.size(), 1)) -
                        2 * card_padding(look).x;
    for (const Run& run : runs)
        if (!workspace.gestures.busy())
            sentence_height_ =
                std::max(sentence_height_, words_height(sentence_for(workspace, run), look.bold, room));
    if (workspace.presenting && runs.empty() && !workspace.gestures.busy())
        sentence_height_ = std::max(
            sentence_height_, words_height(hint_for(workspace), look.text, width - 2 * card_padding(look).x));
    return sentence_height_ + 2 * card_padding(look).y +
           (workspace.presenting || workspace.is_crowded
                ? 0
                : player_height(workspace, width - 2 * card_padding(look).x)) +
           (workspace.study_mode() == StudyMode::practice ? ImGui::GetFrameHeight() + look.px(6) : 0);
}

StepPlaces StepLayout::stacked(const Workspace& workspace, Area panel) {
    const Area controls = panel.cut_top(std::min(controls_height(workspace, panel.size.x), panel.size.y));
    return {controls, panel};
}

double StepLayout::stacked_height(const Workspace& workspace, double width) {
    const Run* run = single_run(workspace);
    return run != nullptr ? controls_height(workspace, width) + sheet_height(workspace, *run, width) : 0;
}

StepPlaces StepLayout::around(const Workspace& workspace, Area& area) {
    const Look& look = workspace.look;
    const double gap = look.px(4);
    // An answer needs the player's room, and the picture's too once a phone's keyboard has taken its share.
    if (look.is_compact && workspace.study_mode() == StudyMode::answer) {
        const bool is_beside = look.fits_two(area.size.x);
        return {.sheet = is_beside ? area.cut_right(0.65 * area.size.x)
                                   : area.cut_bottom(std::min(
                                         area.size.y, std::max<double>(0.66 * area.size.y, look.px(380))))};
    }
    StepPlaces places{area.cut_bottom(controls_height(workspace, area.size.x))};
    area.cut_bottom(gap);
    const Run* run = single_run(workspace);
    if (look.is_compact && look.fits_two(area.size.x) && area.size.y < look.px(300) &&
        !workspace.stepper.runs().empty()) {
        places.sheet = area.cut_right(0.55 * area.size.x);
        area.cut_right(gap);
        return places;
    }
    if (workspace.stepper.runs().size() > 1 && !workspace.presenting) {
        const Run& first = workspace.stepper.runs().front();
        const double whole = first.trace() != nullptr
                                 ? sheet_height(workspace, first, area.size.x / 2 - look.px(12)) + look.px(16)
                                 : 0;
        places.sheet = area.cut_bottom(std::clamp(whole, 0.3 * area.size.y, 0.58 * area.size.y));
        area.cut_bottom(gap);
    }
    if (run == nullptr)
        return places;

    const StudyMode mode = workspace.study_mode();
    const bool is_table = mode == StudyMode::steps || mode == StudyMode::practice;
    const double table_width = table_size(workspace, *run).x + 2 * card_padding(look).x;
    const bool is_narrow = table_width <= (run->size() > 8 ? 0.62 : 0.5) * area.size.x;
    const bool is_cramped = !look.fits_two(area.size.x) && (look.is_compact || !workspace.presenting);
    if (is_cramped || (is_table && !is_narrow && !workspace.presenting)) {
        places.sheet = area.cut_bottom(
            std::min(is_table && !workspace.is_showing_code()
                         ? sheet_height(workspace, *run, area.size.x) + look.px(is_cramped ? 12 : 0)
                         : area.size.y,
                     (is_cramped ? 0.55 : 0.5) * area.size.y));
        area.cut_bottom(gap);
        if (!is_cramped) {
            places.companions = area.cut_right(companions_width(workspace, *run, area));
            area.cut_right(gap);
        }
    } else if (!is_table || workspace.presenting) {
        places.is_turned = is_table && !is_narrow;
        places.sheet = area.cut_right(!is_table   ? 0.56 * area.size.x
                                      : is_narrow ? table_width
                                                  : 0.48 * area.size.x);
        area.cut_right(gap);
    } else {
        place_beside(workspace, *run, table_width, area, places);
    }
    return places;
}

} // namespace rasterscope
