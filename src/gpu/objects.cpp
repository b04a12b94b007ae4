#include "gpu/objects.hpp"

#include "embedded/embedded.hpp"
#include "input/error.hpp"
#include "platform/host.hpp"
#include "platform/opengl.hpp"
#include "platform/window.hpp"
#include <glm/common.hpp>

namespace rasterscope {
namespace {

GlObject make_texture() {
    const auto make = [] {
        unsigned name = 0;
        glGenTextures(1, &name);
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        return name;
    };
    return {make, [](unsigned texture) { glDeleteTextures(1, &texture); }};
}

GlObject make_framebuffer() {
    const auto make = [] {
        unsigned name = 0;
        glGenFramebuffers(1, &name);
        return name;
    };
    return {make, [](unsigned framebuffer) { glDeleteFramebuffers(1, &framebuffer); }};
}

void attach_shader(unsigned program, GLenum kind, std::string_view file) {
    const GlObject shader([kind] { return glCreateShader(kind); },
                          [](unsigned name) { glDeleteShader(name); });
    const std::string source = shader_preamble() + std::string(embedded_file(file));
    const char* text = source.c_str();
    glShaderSource(shader.name(), 1, &text, nullptr);
    glCompileShader(shader.name());
    int compiled = 0;
    glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
    if (compiled == 0) {
        std::array<char, 1024> log{};
        glGetShaderInfoLog(shader.name(), log.size(), nullptr, log.data());
        fail("the graphics driver could not compile {}: {}", file, log.data());
    }
    glAttachShader(program, shader.name());
}

void check_texture_size(Coord width, Coord height) {
    int most = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &most);
    if (std::max(width, height) > most)
        fail("{0} x {1} is past this graphics card's limit of {2} x {2}", width, height, most);
}

} // namespace

GlObject::~GlObject() {
    if (exists())
        destroy_(name_);
}

unsigned GlObject::name() const {
    if (!exists()) {
        name_ = make_();
        context_ = Window::context();
    }
    return name_;
}

bool GlObject::exists() const {
    return context_ == Window::context();
}

GlObject make_vertex_array() {
    const auto make = [] {
        unsigned name = 0;
        glGenVertexArrays(1, &name);
        return name;
    };
    return {make, [](unsigned array) { glDeleteVertexArrays(1, &array); }};
}

GlObject make_program(std::string_view vertex_file, std::string_view fragment_file) {
    const auto make = [=] {
        const unsigned program = glCreateProgram();
        attach_shader(program, GL_VERTEX_SHADER, vertex_file);
        attach_shader(program, GL_FRAGMENT_SHADER, fragment_file);
        glLinkProgram(program);
        int linked = 0;
        glGetProgramiv(program, GL_LINK_STATUS, &linked);
        if (linked == 0)
            fail("the graphics driver could not link {} with {}", vertex_file, fragment_file);
        return program;
    };
    return {make, [](unsigned name) { glDeleteProgram(name); }};
}

void bind_window(Point size) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, static_cast<int>(size.x), static_cast<int>(size.y));
}

void clear_target(Color color) {
    const auto level = [](std::uint8_t channel) { return static_cast<float>(channel) / 255; };
    glClearColor(level(color.red), level(color.green), level(color.blue), 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

MemoryTexture::MemoryTexture() : texture_(make_texture()) {}

bool MemoryTexture::upload_and_bind(const FrameBuffer& buffer, std::uint64_t version, const Rect& block,
                                    int unit) {
    const bool exists = texture_.exists();
    bind(unit);
    if (std::exchange(version_, version) == version && exists)
        return false;
    const glm::ivec2 size(block.columns.size(), block.rows.size());
    const GLenum type = buffer.uses_words() ? GL_UNSIGNED_INT : GL_UNSIGNED_BYTE;
    // Mesa's software renderer compiles the shader afresh for a side that is a power of two, so none is.
    if (const std::pair form(Point{size.x, size.y}, buffer.uses_words());
        std::exchange(form_, form) != form || !exists)
        glTexImage2D(GL_TEXTURE_2D, 0, buffer.uses_words() ? GL_R32UI : GL_R8UI, size.x | 3, size.y | 3, 0,
                     GL_RED_INTEGER, type, nullptr);
    const Point first = block.least() - buffer.bounds().least();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, static_cast<int>(buffer.width()));
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.x, size.y, GL_RED_INTEGER, type,
                    static_cast<const char*>(buffer.data()) +
                        (first.y * buffer.width() + first.x) * (buffer.uses_words() ? 4 : 1));
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    return true;
}

void MemoryTexture::bind(int unit) const {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture_.name());
}

TableTexture::TableTexture() : texture_(make_texture()) {}

void TableTexture::upload_and_bind(const LookupTable& table, int unit) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture_.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB32UI, static_cast<int>(table.entries.size()), 1, 0, GL_RGB_INTEGER,
                 GL_UNSIGNED_INT, table.entries.data());
    glActiveTexture(GL_TEXTURE0);
}

RenderTarget::RenderTarget() : texture_(make_texture()), framebuffer_(make_framebuffer()) {}

bool RenderTarget::bind(Point size) {
    const int width = static_cast<int>(size.x);
    const int height = static_cast<int>(size.y);
    const bool is_ready = framebuffer_.exists() && size == size_;
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    if (!is_ready) {
        check_texture_size(size.x, size.y);
        glBindTexture(GL_TEXTURE_2D, texture_.name());
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.name(), 0);
        size_ = size;
    }
    glViewport(0, 0, width, height);
    return !is_ready;
}

FrameBuffer RenderTarget::read() const {
    FrameBuffer picture(rect_between({}, size_ - Point{1, 1}), rgb24);
    std::vector<std::array<std::uint8_t, 4>> pixels(picture.bounds().area());
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    glReadPixels(0, 0, static_cast<int>(size_.x), static_cast<int>(size_.y), GL_RGBA, GL_UNSIGNED_BYTE,
                 pixels.data());
    auto pixel = pixels.begin();
    for_each_pixel(picture.bounds(), [&](Point p) {
        const auto [red, green, blue, alpha] = *pixel++;
        picture.write(p, rgb24.encode({red, green, blue}));
    });
    return picture;
}

} // namespace rasterscope
