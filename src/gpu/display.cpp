#include "gpu/display.hpp"
#include "platform/opengl.hpp"

#include <glm/vec3.hpp>

namespace rasterscope {
namespace {

/// In a browser glFinish does not wait, and reading a pixel does.
void wait_for_driver() {
    std::array<std::uint8_t, 4> pixel{};
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
}

} // namespace

const RenderTarget& Display::show(const DisplayProgram& program, const Layers& layers,
                                  const Viewport& viewport, const DisplaySettings& settings, int pane) {
    const double start = seconds_now();
    const FrameBuffer& buffer = layers.shown.buffer();
    if (buffer.bounds() != bounds_)
        cut_into_tiles(buffer.bounds());

    // Counted from the buffer's own corner, places are small enough for the shader's floats.
    const auto version = [](const VersionedBuffer* layer) { return layer != nullptr ? layer->version() : 0; };
    const Inputs inputs{viewport.to_scene(viewport.corner) - to_vec2(bounds_.least()) + 0.5,
                        viewport.scale(),
                        pixel_at(glm::max(viewport.size, 1.0)),
                        {layers.shown.version(), version(layers.ghost), version(layers.base)}};
    Pane& own = panes_[pane];
    const bool is_new = own.target.bind(inputs.size);
    if (is_new || inputs != own.inputs || settings != own.settings) {
        if (is_new || layers.shown.version() == 0)
            clear_target(settings.backdrop);
        own.settings = settings;
        own.inputs = inputs;
        own.next_tile = own.tiles_left > 0 ? own.next_tile : 0;
        own.tiles_left = layers.shown.version() != 0 ? tiles_.size() : 0;
    }
    if (own.tiles_left > 0) {
        prepare(program, buffer, own);
        // A small picture never lags, unless it is one of many panes.
        const bool is_urgent = tiles_.size() == 1 && pane == 0;
        draw_tiles(program, layers, own,
                   is_urgent ? INFINITY : start + program.allowed_up_to - program.driver_seconds);
    }
    program.is_behind = program.is_behind || own.tiles_left > 0;
    program.driver_seconds += seconds_now() - start;
    return own.target;
}

void Display::cut_into_tiles(const Rect& bounds) {
    constexpr Coord margin = 12;
    // A small buffer is one tile. Of a larger one, a software driver draws a tile in a few milliseconds.
    const bool is_small =
        bounds.area() <= Coord{640} * 480 && std::max(bounds.columns.size(), bounds.rows.size()) < 2000;
    const Coord side = is_small ? 2000 : 224;
    bounds_ = bounds;
    tiles_.clear();
    for (Coord y = bounds.rows.first; y <= bounds.rows.last; y += side)
        for (Coord x = bounds.columns.first; x <= bounds.columns.last; x += side) {
            Tile& tile = tiles_.emplace_back();
            tile.own = overlap(bounds, rect_between({x, y}, {x + side - 1, y + side - 1}));
            tile.block = overlap(bounds, grown(tile.own, margin));
        }
}

void Display::draw_tiles(const DisplayProgram& program, const Layers& layers, Pane& pane, double deadline) {
    glEnable(GL_SCISSOR_TEST);
    double start = seconds_now();
    for (Coord samples = 0; pane.tiles_left > 0 && seconds_now() < deadline; --pane.tiles_left) {
        samples += draw(program, layers, pane.inputs, tiles_[pane.next_tile++ % tiles_.size()]);
        if (std::isinf(deadline) || (samples < samples_at_once_ && pane.tiles_left > 1))
            continue;
        // The driver works later, so only waiting for it tells how long it takes. A quick one is seldom
        // waited for.
        wait_for_driver();
        const double seconds = seconds_now() - start;
        samples_at_once_ =
            std::clamp<Coord>(floor_of(static_cast<double>(samples) * 0.003 / (seconds + 1e-6)), 1 << 12,
                              std::min<Coord>(4 * samples_at_once_, 1 << 26));
        start += seconds;
        samples = 0;
    }
    glDisable(GL_SCISSOR_TEST);
    glActiveTexture(GL_TEXTURE0);
}

Coord Display::draw(const DisplayProgram& program, const Layers& layers, const Inputs& inputs,
                    Tile& tile) const {
    // The tiles at the buffer's edge draw the backdrop beyond it too.
    const auto span = [&](int axis, Interval own, Interval all, Coord length) {
        const auto place = [&](Coord edge, double beyond) {
            const double at =
                (static_cast<double>(edge - all.first) - inputs.corner[axis]) * inputs.scale[axis];
            return round_half_up(
                std::clamp(edge == all.first || edge > all.last ? beyond * inputs.scale[axis] : at, 0.0,
                           static_cast<double>(length)));
        };
        const Coord a = place(own.first, -INFINITY);
        const Coord b = place(own.last + 1, INFINITY);
        return Interval{std::min(a, b), std::max(a, b) - 1};
    };
    const Rect shown{span(0, tile.own.columns, bounds_.columns, inputs.size.x),
                     span(1, tile.own.rows, bounds_.rows, inputs.size.y)};
    if (shown.empty())
        return 0;

    const std::array sources{&layers.shown, layers.ghost, layers.base};
    for (int unit = 0; unit < 3; ++unit)
        if (sources[unit] == nullptr)
            tile.layers[0].bind(unit);
        else if (tile.layers[unit].upload_and_bind(sources[unit]->buffer(), sources[unit]->version(),
                                                   tile.block, unit))
            ++program.uploads;
    const glm::ivec2 least(to_vec2(tile.block.least() - bounds_.least()));
    const glm::ivec2 greatest(to_vec2(tile.block.greatest() - bounds_.least()));
    glUniform4i(glGetUniformLocation(program.program.name(), "tile"), least.x, least.y, greatest.x,
                greatest.y);
    glScissor(static_cast<int>(shown.columns.first), static_cast<int>(shown.rows.first),
              static_cast<int>(shown.columns.size()), static_cast<int>(shown.rows.size()));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    const Coord across = std::clamp<Coord>(ceil_of(1 / inputs.scale.x), 1, 6);
    return shown.area() * across * across;
}

void Display::prepare(const DisplayProgram& program, const FrameBuffer& buffer, const Pane& pane) {
    const Depth& depth = buffer.depth();
    const Inputs& inputs = pane.inputs;
    const LookupTable table(depth, pane.settings.lookup);
    table_.upload_and_bind(table, 3);

    const DisplaySettings& settings = pane.settings;
    const auto uniform = [&](const char* name) { return glGetUniformLocation(program.program.name(), name); };
    const glm::vec2 corner = inputs.corner;
    const glm::vec2 pitch = 1.0 / inputs.scale;
    const glm::vec3 backdrop =
        glm::vec3(settings.backdrop.red, settings.backdrop.green, settings.backdrop.blue) / 255.0F;
    // The grid fades in as pixels grow large enough to need it.
    const auto grid = static_cast<float>(std::clamp((inputs.scale.x - 5) / 30, 0.0, 0.35));
    glUseProgram(program.program.name());
    glUniform1i(uniform("memory"), 0);
    glUniform1i(uniform("ghost"), 1);
    glUniform1i(uniform("base"), 2);
    glUniform1i(uniform("table"), 3);
    glUniform2i(uniform("extent"), static_cast<int>(buffer.width()), static_cast<int>(buffer.height()));
    glUniform1ui(uniform("table_top"), table.top());
    glUniform1ui(uniform("plane_mask"), ~settings.hidden);
    glUniform1i(uniform("guns"), depth.guns());
    glUniform1i(uniform("planes_per_gun"), depth.planes_per_gun());
    glUniform1i(uniform("plane"), settings.plane.value_or(-1));
    glUniform2f(uniform("corner"), corner.x, corner.y);
    glUniform2f(uniform("pitch"), pitch.x, pitch.y);

    glUniform1f(uniform("ghost_strength"), inputs.versions[1] != 0 ? 0.24F : 0.0F);
    glUniform1f(uniform("grid_strength"), settings.grid ? grid : 0.0F);
    glUniform3f(uniform("backdrop"), backdrop.r, backdrop.g, backdrop.b);
    glBindVertexArray(program.vertices.name());
}

void warm_up(const DisplayProgram& program) {
    for (const Depth& depth : {mono, rgb24})
        Display().show(program, {VersionedBuffer(FrameBuffer(rect_between({}, {}), depth))},
                       {{}, {}, {4, 4}, YAxis::up}, {});
    glFinish();
}

} // namespace rasterscope
