#include "ui/hardware/memory_page.hpp"

#include "hardware/arithmetic.hpp"
#include "ui/canvas/canvas.hpp"
#include "ui/hardware/memory_diagrams.hpp"
#include "ui/widgets/field_row.hpp"

#include <utility>

namespace rasterscope {

void MemoryPage::draw(Workspace& workspace, SlowClock& clock, double& refresh_rate, Area area) {
    const std::uint64_t revision = workspace.editor.document.revision();
    if (auto log = job_.follow(workspace.editor, revision, &writes_of))
        log_ = std::make_shared<const WriteLog>(std::move(*log));
    if (!job_.has_done(revision))
        return;
    const double gap = workspace.look.px(4);
    const double width = workspace.look.is_compact ? area.size.x : (area.size.x - 2 * gap) / 3;
    std::vector kinds{Kind::drum, Kind::shift_register, Kind::random_access};
    if (workspace.look.is_compact) {
        choose_page(area, {"Drum or disk", "Shift registers", "Random access"}, page_, workspace.look);
        kinds = {kinds[page_]};
    }
    for (const Kind kind : kinds) {
        ImGui::PushID(static_cast<int>(kind));
        draw_card(workspace, kind, clock, refresh_rate, area.cut_left(width));
        ImGui::PopID();
        area.cut_left(gap);
    }
    if (std::none_of(kinds.begin(), kinds.end(), [&](Kind kind) {
            const Race& race = cards_[static_cast<std::size_t>(kind)].race;
            return race.log != log_ || race.writing.next_address(log_->runs).has_value();
        }))
        clock.running = false;
}

void MemoryPage::follow(const Editor& editor, Card& card, const Memory& memory, double refresh_rate,
                        Coord tick) const {
    const auto go_on = [=, log = log_, before = card.race, frame = editor.scene().frame] {
        Race race = before;
        std::optional<FrameBuffer> contents;
        if (race.log != log || race.memory != memory || race.refresh_rate != refresh_rate ||
            tick < race.writing.ticks) {
            race = {log, memory, refresh_rate, time_writes(log->runs, memory, refresh_rate)};
            contents = log->cleared;
        }
        race.writing.advance(log->runs, memory, tick, [&](const WriteRun& run) {
            const Point first = pixel_at_address(run.address, frame);
            if (!contents)
                contents = race.contents.buffer();
            contents->fill(span_rect(first.y, {first.x, first.x + run.count - 1}), run.value);
        });
        if (contents)
            race.contents = VersionedBuffer(std::move(*contents));
        return race;
    };
    if (std::optional<Race> race = card.job.follow(editor, {log_, memory, refresh_rate, tick}, go_on))
        card.race = std::move(*race);
}

void MemoryPage::draw_setting(Kind kind, double& refresh_rate, const Look& look) {
    if (kind == Kind::drum)
        number_row("Turns a second", "The refresh rate: it turns once for each frame", refresh_rate, 1, 1000,
                   look);
    else if (kind == Kind::shift_register)
        number_row("Pixels in a register", "Shorter registers, and more of them, mean less waiting",
                   register_length_, 1, 1e8, look);
    else if (kind == Kind::random_access)
        number_row("Cycle, in ns", "The time for one write", cycle_nanoseconds_, 0.1, 1e6, look);
}

void MemoryPage::draw_card(Workspace& workspace, Kind kind, const SlowClock& clock, double& refresh_rate,
                           const Area& area) {
    const Look& look = workspace.look;
    const Frame& frame = workspace.editor.scene().frame;
    const Coord pixels = frame.width * frame.height;
    Card& card = cards_[static_cast<std::size_t>(kind)];
    const Panel panel("card", area, look);
    heading(kind == Kind::drum             ? "Drum or disk"
            : kind == Kind::shift_register ? "Shift registers"
                                           : "Random access",
            look);
    if (!workspace.presenting)
        draw_setting(kind, refresh_rate, look);

    const Memory memory = kind == Kind::drum ? drum_memory(pixels, refresh_rate)
                          : kind == Kind::shift_register
                              ? shift_register_memory(pixels, refresh_rate, register_length_)
                              : random_access_memory(cycle_nanoseconds_ * 1e-9);
    const double seconds = clock.time / (refresh_rate * static_cast<double>(pixels));
    const auto tick = static_cast<Coord>(seconds / memory.tick_seconds);
    follow(workspace.editor, card, memory, refresh_rate, tick);
    const Race& race = card.race;
    if (race.log != log_)
        return;

    Area rest = remaining_area();
    Area words = rest.cut_bottom(look.px(workspace.presenting ? 62 : 92));
    const MemoryMoment moment{pixels, memory.loop, tick, race.writing.next_address(log_->runs)};
    const Area diagram = rest.cut_top((workspace.presenting ? 0.6 : 0.45) * rest.size.y).inset(look.px(6));
    (kind == Kind::drum             ? draw_disk
     : kind == Kind::shift_register ? draw_registers
                                    : draw_chip)(moment, diagram, look);
    Viewport viewport{{}, rest.corner, rest.size, frame.y_axis};
    viewport.camera = viewport.fitting(frame.bounds(), 0);
    paint_target(
        card.display.show(workspace.program, {race.contents}, viewport,
                          {.backdrop = look.palette.panel, .lookup = workspace.editor.scene().lookup}),
        viewport);

    const MemoryTiming& timing = race.timing;
    const Area bar = words.cut_top(look.px(20)).inset(look.px(7));
    const double done = timing.writes == 0
                            ? 1
                            : static_cast<double>(race.writing.writes) / static_cast<double>(timing.writes);
    ImGui::GetWindowDrawList()->AddRectFilled(im(bar.corner), im(bar.end()), ink(look.palette.control),
                                              look.px(3));
    ImGui::GetWindowDrawList()->AddRectFilled(im(bar.corner), im(bar.corner + bar.size * Vec2(done, 1)),
                                              ink(look.palette.accent), look.px(3));
    const auto write = [&](const std::string& text, ImFont* font, Color color) {
        draw_text(words.cut_top(look.px(24)).corner, shortened(text, font, words.size.x), font, color);
    };
    if (workspace.presenting) {
        write(fmt::format("{} in {}", log_->complete ? "All of it" : "Its first part",
                          duration_text(timing.seconds)),
              look.bold, look.palette.text);
        return write(count_of(timing.frames, "frame"), look.text, look.palette.text);
    }
    write(fmt::format("{} in {}: {}", log_->complete ? "All of it" : "Its first part",
                      duration_text(timing.seconds), count_of(timing.frames, "frame")),
          look.bold, look.palette.text);
    write(fmt::format("({} + {} waiting) × {}", count_of(timing.writes, "write"),
                      with_commas(timing.ticks - timing.writes), duration_text(memory.tick_seconds)),
          look.text, look.palette.text);
    write(clock.time == 0 ? "Press play to watch them race."
                          : fmt::format("{} done after {}", with_commas(race.writing.writes),
                                        duration_text(std::min(seconds, timing.seconds))),
          look.text, look.palette.faint);
}

} // namespace rasterscope
