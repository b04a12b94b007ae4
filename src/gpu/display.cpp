#include "gpu/display.hpp"
#include "platform/opengl.hpp"
#include "platform/window.hpp"

#include <glm/vec3.hpp>

namespace rasterscope {

const RenderTarget& Display::show(const DisplayProgram& program, const Layers& layers,
                                  const Viewport& viewport, const DisplaySettings& settings, int pane) {
    const double start = Window::seconds();
    const VersionedBuffer& shown = layers.shown;

    const auto upload = [&](MemoryTexture& texture, const VersionedBuffer* layer) {
        if (layer != nullptr && texture.upload(layer->buffer, layer->version))
            uploads_ = ++program.uploads;
    };
    upload(memory_, &shown);
    upload(ghost_, layers.ghost);
    upload(base_, layers.base);
    // Counted from the buffer's own corner, places are small enough for the shader's floats.
    const Vec2 corner = viewport.to_scene(viewport.corner) - to_vec2(shown.buffer.bounds().least()) + 0.5;
    const Inputs inputs{
        corner, viewport.scale(), viewport.size, layers.ghost != nullptr, layers.base != nullptr, uploads_};
    Pane& own = panes_[pane];
    if (inputs != own.inputs || settings != own.settings) {
        own.settings = settings;
        own.inputs = inputs;
        draw(program, shown.buffer, own);
    }
    program.driver_seconds += Window::seconds() - start;
    return own.target;
}

void Display::draw(const DisplayProgram& program, const FrameBuffer& buffer, Pane& pane) {
    const Depth& depth = buffer.depth();
    const Inputs& inputs = pane.inputs;
    const LookupTable table(depth, pane.settings.lookup);
    pane.target.bind(pixel_at(glm::max(inputs.size, 1.0)));
    table_.upload_and_bind(table, 3);
    memory_.bind(0);
    (inputs.has_ghost ? ghost_ : memory_).bind(1);
    (inputs.has_base ? base_ : memory_).bind(2);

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

    glUniform1f(uniform("ghost_strength"), inputs.has_ghost ? 0.24F : 0.0F);
    glUniform1f(uniform("grid_strength"), settings.grid ? grid : 0.0F);
    glUniform3f(uniform("backdrop"), backdrop.r, backdrop.g, backdrop.b);
    glBindVertexArray(program.vertices.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

} // namespace rasterscope
