#pragma once

#include "scene/fields.hpp"

#include <algorithm>

namespace rasterscope {

struct FieldLabel {
    std::string_view key;
    std::string_view title;
    std::string_view help;
    Presence presence = Presence::required;
};

/// A field whose value is a `Type`, from a typed getter and setter.
template <class Owner, class Type, class Get, class Set>
Field<Owner> make_field(const FieldLabel& label, Get get, Set set, Names choices = {}) {
    return {std::string(label.key),
            label.title,
            label.help,
            label.presence,
            [get](const Owner& owner) { return FieldValue(std::in_place_type<Type>, get(owner)); },
            [set](Owner& owner, const FieldValue& value) { set(owner, std::get<Type>(value)); },
            std::move(choices)};
}

/// A field for a member that takes any value of its type.
template <class Owner, class Type>
Field<Owner> member_field(const FieldLabel& label, Type Owner::*member) {
    return make_field<Owner, Type>(
        label, [member](const Owner& owner) { return owner.*member; },
        [member](Owner& owner, const Type& value) { owner.*member = value; });
}

/// A field for the enum that `place(owner)` refers to, whose values are in the order of `names`.
template <class Owner, class Place>
Field<Owner> enum_field(const FieldLabel& label, const Names& names, Place place) {
    return make_field<Owner, std::string>(
        label, [=](const Owner& owner) { return std::string(names[static_cast<std::size_t>(place(owner))]); },
        [=, kind = std::string(label.key)](Owner& owner, const std::string& name) {
            auto& value = place(owner);
            value = static_cast<std::remove_reference_t<decltype(value)>>(index_of_name(kind, name, names));
        },
        names);
}

/// The fields of the transform of a shape of this kind.
Fields<Shape> transform_fields(const Geometry& kind);

/// One for each of its givens.
Fields<Shape> construction_fields(const Recipe& recipe);

/// The palette and the write mask.
Fields<Frame> memory_fields();

inline Names ids_of(Family family) {
    Names ids;
    for (const Algorithm* algorithm : algorithms_of(family))
        ids.push_back(algorithm->id);
    return ids;
}

/// Adds a field for each option that some algorithm of `family` reads.
template <class Owner>
void add_option_fields(Fields<Owner>& fields, Family family, const Algorithm* Owner::*algorithm) {
    const std::vector<const Algorithm*> members = algorithms_of(family);
    for (const Option& option : all_options()) {
        if (std::none_of(members.begin(), members.end(),
                         [&](const Algorithm* member) { return member->reads(option.name); }))
            continue;
        const std::string key = option.key();
        fields.push_back(make_field<Owner, std::string>(
            {key, option.title, option.help, key == "keep" ? Presence::usual : Presence::optional},
            [&option](const Owner& owner) { return option.get(owner.options); },
            [&option](Owner& owner, const std::string& text) { option.set(owner.options, text); },
            option.choices));
        fields.back().condition = [&option, algorithm](const Owner& owner) {
            return (owner.*algorithm)->reads(option.name);
        };
    }
}

} // namespace rasterscope
