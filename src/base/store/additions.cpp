#include "additions.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {
namespace {

/// Runs the step, and blames its failure on the item.
template <typename Step>
void on_item(const std::string& path, const Step& step) {
  try {
    step();
  } catch (const AdditionError&) {
    throw;
  } catch (const std::runtime_error& error) {
    throw AdditionError(fmt::format("{} cannot be copied ({})", path, error.what()));
  }
}

bool exists(hid_t file, const std::string& path) {
  return path == "/" || H5Lexists(file, path.c_str(), H5P_DEFAULT) > 0;
}

/// Unless it is there already.
void make_group(hid_t file, const std::string& path) {
  const Handle group(exists(file, path)
                         ? H5Gopen2(file, path.c_str(), H5P_DEFAULT)
                         : H5Gcreate2(file, path.c_str(), H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT));
}

/// A soft or an external link. Neither is followed.
void copy_link(hid_t old, hid_t file, const std::string& path) {
  const H5L_info_t info = link_info(old, path);
  std::vector<char> target(info.u.val_size + 1);
  checked(H5Lget_val(old, path.c_str(), target.data(), info.u.val_size, H5P_DEFAULT));
  checked(info.type == H5L_TYPE_SOFT
              ? H5Lcreate_soft(target.data(), file, path.c_str(), H5P_DEFAULT, H5P_DEFAULT)
              : H5Lcreate_ud(file, path.c_str(), info.type, target.data(), info.u.val_size,
                             H5P_DEFAULT, H5P_DEFAULT));
}

void copy_attribute(hid_t from, hid_t to, const std::string& name, const References& references) {
  const Handle source(H5Aopen(from, name.c_str(), H5P_DEFAULT));
  const Handle type(H5Tcopy(Handle(H5Aget_type(source))));
  const Handle space(H5Aget_space(source));
  const Handle options(H5Aget_create_plist(source));
  const Handle copy(H5Acreate2(to, name.c_str(), type, space, options, H5P_DEFAULT));
  Values values(type, space);
  if (values.empty()) return;
  checked(H5Aread(source, type, values.data()));
  references.translate(values);
  checked(H5Awrite(copy, type, values.data()));
}

/// H5Ocopy leaves the references in a dataset pointing nowhere.
void mend_references(hid_t from, hid_t to, const References& references) {
  if (H5Iget_type(from) != H5I_DATASET) return;
  const Handle type(H5Tcopy(Handle(H5Dget_type(from))));
  if (!holds_references(type)) return;
  const Handle space(H5Dget_space(from));
  Values values(type, space);
  if (values.empty()) return;
  checked(H5Dread(from, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()));
  references.translate(values);
  checked(H5Dwrite(to, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()));
}

}  // namespace

Additions::Additions(std::shared_ptr<Image> image, const Document& document, DatasetNames ours)
    : image_(std::move(image)), old_(image_->root()), our_datasets_(std::move(ours)) {
  on_item("/", [&] {
    // Ours come first, so that a second name for one of them is an alias, and follows it.
    for (const auto& [name, values] : document.datasets) {
      paths_.emplace(address_of(old_, name), fmt::format("/{}", name));
      paths_.emplace(address_of(old_, group_of(name)), fmt::format("/{}", group_of(name)));
    }
    paths_.emplace(address_of(old_, "/"), "/");
    list_labels("/", document.attributes);
    for (std::vector<std::string> groups{"/"}; !groups.empty();) {
      const std::string group = groups.back();
      groups.pop_back();
      list_group(group, groups);
    }
  });
}

bool Additions::is_our_dataset(const std::string& path) const {
  return std::ranges::count(our_datasets_, path.substr(1)) > 0;
}

void Additions::list_group(const std::string& group, std::vector<std::string>& subgroups) {
  std::vector<std::string> names;
  checked(H5Literate(Handle(H5Gopen2(old_, group.c_str(), H5P_DEFAULT)), H5_INDEX_NAME,
                     H5_ITER_NATIVE, nullptr, collect_name<H5L_info_t>, &names));
  for (const std::string& name : names) {
    const std::string path = fmt::format("{}/{}", group == "/" ? "" : group, name);
    on_item(path, [&] {
      if (link_info(old_, path).type != H5L_TYPE_HARD)
        return entries_.push_back({Kind::kLink, path});
      if (is_our_dataset(path)) return list_labels(path);
      const auto [known, is_new] = paths_.emplace(address_of(old_, path), path);
      if (known->second != path) return entries_.push_back({Kind::kAlias, path});
      const bool is_group =
          H5Iget_type(Handle(H5Oopen(old_, path.c_str(), H5P_DEFAULT))) == H5I_GROUP;
      if (is_group) subgroups.push_back(path);
      if (is_new) entries_.push_back({is_group ? Kind::kGroup : Kind::kObject, path});
      list_labels(path);
    });
  }
}

void Additions::list_labels(const std::string& path, const Attributes& ours) {
  const Handle object(H5Oopen(old_, path.c_str(), H5P_DEFAULT));
  Labels labels{path, attribute_names(object), ""};
  std::erase_if(labels.attributes, [&](const std::string& name) { return ours.contains(name); });
  labels.comment.resize(checked(H5Oget_comment(object, nullptr, 0)));
  if (!labels.comment.empty()) {
    checked(H5Oget_comment(object, labels.comment.data(), labels.comment.size() + 1));
  }
  if (!labels.attributes.empty() || !labels.comment.empty()) labels_.push_back(std::move(labels));
}

bool Additions::empty() const {
  return entries_.empty() && labels_.empty() && user_block().empty();
}

void Additions::copy_entry(const Entry& entry, hid_t file) const {
  const char* path = entry.path.c_str();
  if (entry.kind == Kind::kGroup) return make_group(file, entry.path);
  if (exists(file, entry.path)) throw std::runtime_error("this job needs the name");
  make_group(file, entry.path.substr(0, std::max<std::size_t>(1, entry.path.rfind('/'))));
  if (entry.kind == Kind::kLink) return copy_link(old_, file, entry.path);
  if (entry.kind == Kind::kAlias) {
    const std::string& first = paths_.at(address_of(old_, entry.path));
    checked(H5Lcreate_hard(file, first.c_str(), file, path, H5P_DEFAULT, H5P_DEFAULT));
    return;
  }
  const Handle options(H5Pcreate(H5P_OBJECT_COPY));
  checked(H5Pset_copy_object(options, H5O_COPY_WITHOUT_ATTR_FLAG));
  checked(H5Ocopy(old_, path, file, path, options, H5P_DEFAULT));
}

void Additions::copy_into(hid_t file) const {
  for (const Entry& entry : entries_) on_item(entry.path, [&] { copy_entry(entry, file); });

  // Every object now has its new address, so references to it can be made.
  const References references(old_, paths_, file);
  const auto in_both = [&](const std::string& path, const auto& step) {
    on_item(path, [&] {
      step(Handle(H5Oopen(old_, path.c_str(), H5P_DEFAULT)),
           Handle(H5Oopen(file, path.c_str(), H5P_DEFAULT)));
    });
  };
  for (const Entry& entry : entries_) {
    if (entry.kind != Kind::kObject) continue;
    in_both(entry.path, [&](hid_t from, hid_t to) { mend_references(from, to, references); });
  }
  for (const Labels& labels : labels_) {
    if (!exists(file, labels.path)) {  // a part of /state, which a finished job does not write
      if (is_our_dataset(labels.path)) continue;
      make_group(file, labels.path);
    }
    in_both(labels.path, [&](hid_t from, hid_t to) {
      for (const std::string& name : labels.attributes) {
        if (checked(H5Aexists(to, name.c_str())) == 0) copy_attribute(from, to, name, references);
      }
      if (!labels.comment.empty()) checked(H5Oset_comment(to, labels.comment.c_str()));
    });
  }
}

std::shared_ptr<const Additions> additions_of(const std::shared_ptr<Image>& image,
                                              const Document& document, const DatasetNames& ours) {
  const Hdf5Lock lock;
  auto additions = std::make_shared<const Additions>(image, document, ours);
  return additions->empty() ? nullptr : additions;
}

}  // namespace jbound
