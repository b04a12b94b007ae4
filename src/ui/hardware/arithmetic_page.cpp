#include "ui/hardware/arithmetic_page.hpp"

#include "ui/widgets/field_row.hpp"

namespace rasterscope {
namespace {

DisplaySpec spec_of(const Scene& scene) {
    const Frame& frame = scene.frame;
    const bool one_table =
        frame.depth.kind == Depth::Kind::indexed || (frame.depth.is_gray() && scene.lookup);
    const Coord width = scene.lookup.value_or(Lookup()).width;
    return {.width = frame.width,
            .height = frame.height,
            .planes = frame.depth.planes,
            .table_width = !one_table              ? 0
                           : frame.depth.is_gray() ? width
                                                   : 3 * width};
}

void draw_workings(const std::vector<Working>& lines, const Area& area, const Look& look) {
    const Panel panel("workings", area, look);
    const float width = ImGui::GetContentRegionAvail().x;
    const bool is_stacked = width < look.px(560) && look.is_compact;
    const float pitch = is_stacked
                            ? look.px(66)
                            : std::clamp(ImGui::GetContentRegionAvail().y / static_cast<float>(lines.size()),
                                         look.px(26), look.px(46));
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    for (std::size_t i = 0; i < lines.size(); ++i) {
        Area row{vec(ImGui::GetCursorScreenPos()), {width, std::floor(pitch)}};
        ImGui::Dummy(im(row.size));
        ImGui::GetWindowDrawList()->AddRectFilled(
            im(row.corner), im(row.end()), ink(look.palette.control, i % 2 == 0 ? 0.4 : 0), look.px(4));
        row.cut_left(look.px(10));
        const auto write = [&](const Area& cell, std::string_view text, ImFont* font, Color color) {
            draw_text({cell.corner.x, std::floor(cell.middle().y - font->FontSize / 2)},
                      shortened(text, font, cell.size.x), font, color);
        };
        write(is_stacked ? row.cut_top(pitch / 3) : row.cut_left(look.px(170)), lines[i].name, look.text,
              look.palette.faint);
        write(is_stacked ? row.cut_top(pitch / 3) : row.cut_left(0.5 * row.size.x), lines[i].arithmetic,
              look.mono, look.palette.text);
        write(row, "=  " + lines[i].answer, look.bold, look.palette.text);
    }
    ImGui::PopStyleVar();
}

} // namespace

void ArithmeticPage::draw(const Workspace& workspace, double& refresh_rate, Area area) {
    const Look& look = workspace.look;
    DisplaySpec spec = typed_.value_or(spec_of(workspace.editor.scene()));
    const bool is_tall = !look.fits_two(area.size.x);
    if (!workspace.presenting) {
        const Panel panel("given", is_tall ? area.cut_top(0.42 * area.size.y) : area.cut_left(look.px(300)),
                          look);
        heading("Given", look);
        const auto row = [&](std::string_view title, std::string_view help, auto& number, double least,
                             double most) {
            if (number_row(title, help, number, least, most, look, 190))
                typed_ = spec;
        };
        row("Width", "Pixels in a line", spec.width, 1, 100'000);
        row("Height", "Lines in a frame", spec.height, 1, 100'000);
        row("Bits in a pixel", "The number of planes", spec.planes, 1, 48);
        row("Bits in a table entry", "For all the guns together; 0 if there is no look-up table",
            spec.table_width, 0, 48);
        number_row("Refresh rate, in Hz", "Frames a second, with no interlace", refresh_rate, 1, 1000, look,
                   190);
        row("Horizontal retrace, in µs", "After each line", spec.horizontal_retrace, 0, 1e6);
        row("Vertical retrace, in µs", "After each frame", spec.vertical_retrace, 0, 1e6);
        if (button("Use the scene's", "Go back to the open scene's frame buffer", typed_.has_value()))
            typed_.reset();
        paragraph("Type an exercise's numbers. The scene does not change.", look.palette.faint);
    }
    (area.*(is_tall ? &Area::cut_top : &Area::cut_left))(workspace.presenting ? 0 : look.px(4));
    spec.refresh_rate = refresh_rate;
    draw_workings(work_out(spec), area, look);
}

} // namespace rasterscope
