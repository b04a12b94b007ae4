#pragma once

#include "lab/process/child.hpp"
#include "lab/process/temporary_folder.hpp"
#include "lab/source/adaptation.hpp"

namespace rasterscope {

using Words = std::vector<std::string>;

enum class Language : std::uint8_t { c, cpp };

/// The system's compilers, and what every lab program needs of them: the headers and the library of
/// lab/library, which are built into rasterscope. Each part is made when it is first asked for and is kept in
/// the user's cache, as are the programs that were built last.
class Kit {
public:
    Kit();

    /// The compiler, with the flags for a lab program.
    Words compiler(Language language) const;
    Path headers() const { return folder_ / "include"; }

    /// What a program is linked with.
    Words library(Language language) const;
    TakenNames taken_names(Language language) const;
    /// The flags that give a program all of the standard library at once, precompiled.
    Words whole_standard_library() const;

    /// Where the program that is built from `inputs` is kept, whether or not it is there yet.
    Path place_for(std::string_view inputs) const;
    /// Copies a program to its place, and lets go of the oldest.
    void keep(const Path& program, const Path& place) const;

    /// Throws if there is no such compiler.
    static Printed run(const Words& words);

private:
    /// A file in the folder. If it is not there, `words` make it, with its path as one more.
    Path made(const std::string& name, Words words) const;

    std::optional<TemporaryFolder> stand_in_; ///< if there is no cache
    Path folder_;
};

void put_file(const Path& path, std::string_view bytes);

} // namespace rasterscope
