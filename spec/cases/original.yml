# What mrloop/scoped_css renders for the pages in original_spec.rb. With ORIGINAL_GEM, that spec confirms it.
production:
  family:
    response: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><h1 class="a8bd5aea-heading">é</h1>
      <div></div>
      <style>.ae9aea1c-loud{color:green}</style><div><p id="b" class="a5c07c45-child ae9aea1c-loud">x</p><style>.a5c07c45-child{color:purple}</style></div>
      <p class="a5c07c45-child">x</p>
      <style>
        .a8bd5aea-heading { font-size: 3rem }
      </style><style>.afb4e19c-foot{top:0}</style></body></html>
    string: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><h1 class="a8bd5aea-heading">é</h1>
      <div></div>
      <style>.ae9aea1c-loud{color:green}</style><div><p id="b" class="a5c07c45-child ae9aea1c-loud">x</p><style>.a5c07c45-child{color:purple}</style></div>
      <p class="a5c07c45-child">x</p>
      <style>
        .a8bd5aea-heading { font-size: 3rem }
      </style><style>.afb4e19c-foot{top:0}</style></body></html>
  mistyped:
    response: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><style>.a42c78d9-a{}<style><p class="a5c07c45-child">x</p><style>.a5c07c45-child{color:purple}</style><style>.afb4e19c-foot{top:0}</style></body></html>
    string: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><style>.a42c78d9-a{}<style><p class="a5c07c45-child">x</p><style>.a5c07c45-child{color:purple}</style><style>.afb4e19c-foot{top:0}</style></body></html>
  bare:
    response: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><style>.a636cec2-a{}</style><style></style><style>.afb4e19c-foot{top:0}</style></body></html>
    string: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><style>.a636cec2-a{}</style><style></style><style>.afb4e19c-foot{top:0}</style></body></html>
  lookalike:
    response: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><!-- <turbo-frame> data-scoped-css --><div></div>
      <style>.ae9aea1c-loud{color:green}</style><div><p id="b" class="a5c07c45-child ae9aea1c-loud">x</p><style>.a5c07c45-child{color:purple}</style></div>
      <style>.afb4e19c-foot{top:0}</style></body></html>
    string: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><!-- <turbo-frame> data-scoped-css --><div></div>
      <style>.ae9aea1c-loud{color:green}</style><div><p id="b" class="a5c07c45-child ae9aea1c-loud">x</p><style>.a5c07c45-child{color:purple}</style></div>
      <style>.afb4e19c-foot{top:0}</style></body></html>
development:
  family:
    response: "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><script src=\"/turbo.js\"></script></head>\n<body><h1 class=\"a8bd5aea-heading\">é</h1>\n<div></div>\n<style>.ae9aea1c-loud{color:green}</style><div><p id=\"b\" class=\"a5c07c45-child ae9aea1c-loud\">x</p><style>.a5c07c45-child{color:purple}</style></div>\n <!-- previously output --> <p class=\"a5c07c45-child\">x</p> <!-- previously output --> \n<style>\n  .a8bd5aea-heading { font-size: 3rem }\n</style><style>.afb4e19c-foot{top:0}</style></body></html>\n"
    string: "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><script src=\"/turbo.js\"></script></head>\n<body><h1 class=\"a8bd5aea-heading\">é</h1>\n<div></div>\n<style>.ae9aea1c-loud{color:green}</style><div><p id=\"b\" class=\"a5c07c45-child ae9aea1c-loud\">x</p><style>.a5c07c45-child{color:purple}</style></div>\n <!-- previously output --> <p class=\"a5c07c45-child\">x</p> <!-- previously output --> \n<style>\n  .a8bd5aea-heading { font-size: 3rem }\n</style><style>.afb4e19c-foot{top:0}</style></body></html>\n"
  mistyped:
    response: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><style>.a42c78d9-a{}<style><p class="a5c07c45-child">x</p><style>.a5c07c45-child{color:purple}</style><style>.afb4e19c-foot{top:0}</style></body></html>
    string: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><style>.a42c78d9-a{}<style><p class="a5c07c45-child">x</p><style>.a5c07c45-child{color:purple}</style><style>.afb4e19c-foot{top:0}</style></body></html>
  bare:
    response: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><style>.a636cec2-a{}</style><style> <!-- previously output --> </style><style>.afb4e19c-foot{top:0}</style></body></html>
    string: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><style>.a636cec2-a{}</style><style> <!-- previously output --> </style><style>.afb4e19c-foot{top:0}</style></body></html>
  lookalike:
    response: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><!-- <turbo-frame> data-scoped-css --><div></div>
      <style>.ae9aea1c-loud{color:green}</style><div><p id="b" class="a5c07c45-child ae9aea1c-loud">x</p><style>.a5c07c45-child{color:purple}</style></div>
       <!-- previously output --> <style>.afb4e19c-foot{top:0}</style></body></html>
    string: |
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><script src="/turbo.js"></script></head>
      <body><!-- <turbo-frame> data-scoped-css --><div></div>
      <style>.ae9aea1c-loud{color:green}</style><div><p id="b" class="a5c07c45-child ae9aea1c-loud">x</p><style>.a5c07c45-child{color:purple}</style></div>
       <!-- previously output --> <style>.afb4e19c-foot{top:0}</style></body></html>
