#include "io/scenes/links.hpp"

#include "embedded/embedded.hpp"
#include "io/fonts/font_reader.hpp"
#include "io/images/image_reader.hpp"
#include "scene/shape_types.hpp"
#include "scene/viewing.hpp"

#include <set>

namespace rasterscope {
namespace {

/// Names a picture that is part of the program.
constexpr std::string_view built_in = "builtin:";

Path full_path(const Path& path) {
    std::error_code ignored;
    const Path resolved = std::filesystem::weakly_canonical(
        std::filesystem::absolute(path.parent_path() / ".", ignored), ignored);
    return (resolved.empty() ? path : resolved / path.filename()).lexically_normal();
}

std::shared_ptr<const Raster> load_image(const Path& path) {
    const std::string bytes = read_file(path);
    return at_place(path.string(), [&] { return std::make_shared<Raster>(decode_image(bytes)); });
}

std::shared_ptr<const Raster> load_built_in_image(const std::string& name) {
    index_of_name("picture", name, {"builtin:spheres"});
    return std::make_shared<Raster>(decode_image(embedded_file("assets/images/spheres.png")));
}

template <class Contents, class Load>
void link_once(Linked<Contents>& link, std::map<std::string, Linked<Contents>>& known, Load load) {
    const auto [entry, is_new] = known.try_emplace(link.name, link);
    try {
        if (is_new)
            load(entry->second);
    } catch (const Error& error) {
        entry->second.problem = error.what();
    }
    link = entry->second;
}

/// Null unless the link could not be read, and one of `files` has its name.
template <class Contents>
const Path* file_for(const Linked<Contents>& link, const std::vector<Path>& files) {
    for (const Path& file : files)
        if (!link.problem.empty() && file.filename() == Path(link.name).filename())
            return &file;
    return nullptr;
}

/// Calls `visit` on the file that a shape refers to, if there is one.
template <class AnyShape, class Visit>
void visit_link(AnyShape& shape, Visit visit) {
    if (auto* image = std::get_if<Image>(&shape.geometry))
        visit(image->file);
    else if (auto* text = std::get_if<Text>(&shape.geometry))
        visit(text->font);
}

} // namespace

void Linker::link(Shape& shape) {
    if (auto* image = std::get_if<Image>(&shape.geometry))
        link_once(image->file, images_, [&](Linked<Raster>& file) {
            const bool is_built_in = file.name.starts_with(built_in);
            file.found = is_built_in ? Path() : full_path(folder_ / file.name);
            file.contents = is_built_in ? load_built_in_image(file.name) : load_image(folder_ / file.name);
        });
    if (auto* text = std::get_if<Text>(&shape.geometry); text != nullptr && names_a_file(text->font.name))
        link_once(text->font, fonts_, [&](Linked<FontFile>& file) {
            file.found = full_path(folder_ / file.name);
            file.contents = load_font(folder_ / file.name);
        });
}

Shape with_file(Shape shape, const Path& file) {
    if (auto* image = std::get_if<Image>(&shape.geometry)) {
        image->file = {file.filename(), full_path(file), load_image(file)};
    } else {
        const Linked<FontFile> font{file.filename(), full_path(file), load_font(file)};
        set_algorithm(shape,
                      algorithm_named(font.contents->kind == FontFile::Kind::strokes ? "stroke-glyph"
                                                                                     : "bitmap-glyph"));
        set_font(shape, font);
    }
    return shape;
}

void rename_links(Scene& scene, const Path& folder) {
    for (Shape& shape : scene.shapes)
        visit_link(shape, [&](auto& link) {
            if (link.found.empty() ||
                (full_path(folder / link.name) == link.found && names_a_file(link.name)))
                return;
            const Path relative = link.found.lexically_relative(full_path(folder / "scene").parent_path());
            link.name = relative.empty()                  ? link.found
                        : names_a_file(relative.string()) ? relative
                                                          : "." / relative;
        });
}

bool lacks_any_of(const Scene& scene, const std::vector<Path>& files) {
    bool is_any = false;
    for (const Shape& shape : scene.shapes)
        visit_link(shape, [&](const auto& link) { is_any = is_any || file_for(link, files) != nullptr; });
    return is_any;
}

void supply_files(Scene& scene, const std::vector<Path>& files) {
    Linker linker({});
    for (Shape& shape : scene.shapes)
        visit_link(shape, [&](auto& link) {
            const Path* file = file_for(link, files);
            if (file == nullptr)
                return;
            link = {full_path(*file)};
            linker.link(shape);
            if (!link.problem.empty())
                fail("{}", link.problem);
            link.name = file->filename();
        });
}

void check_links(const Scene& scene) {
    for (std::size_t i = 0; i < scene.shapes.size(); ++i)
        visit_link(scene.shapes[i], [i](const auto& link) {
            if (!link.problem.empty())
                fail("shapes[{}]: {}", i, link.problem);
        });
}

std::vector<std::string> warnings_on(const Scene& scene) {
    std::vector<std::string> warnings;
    std::set<const void*> seen;
    for (const Shape& shape : scene.shapes)
        visit_link(shape, [&](const auto& link) {
            if (link.contents && !link.contents->warning.empty() && seen.insert(link.contents.get()).second)
                warnings.push_back(fmt::format("{}: {}", link.name, link.contents->warning));
        });
    for (std::size_t i = 0; i < scene.windows.size(); ++i)
        if (scene.windows[i].mapping && !maps_anything(scene.windows[i]))
            warnings.push_back(fmt::format(
                "windows[{}]: nothing is mapped, since the window or its viewport has no area", i));
    return warnings;
}

Scene scene_of_image(Raster raster, const Path& file) {
    const Frame frame{raster.width, raster.height};
    const Linked<Raster> link{file.filename(), full_path(file), std::make_shared<Raster>(std::move(raster))};
    return {.frame = frame, .shapes = {make_shape(Image{{}, link})}};
}

} // namespace rasterscope
